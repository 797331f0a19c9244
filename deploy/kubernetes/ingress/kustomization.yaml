# An example: the Valkey overlay, open to the outside over TLS and so behind API keys.
# Put your host name in ingress.yaml, and first run:
#   kubectl create secret tls plated-tls --cert=tls.crt --key=tls.key
#   kubectl create secret generic plated-api-keys --from-file=keys=keys.txt
#   kubectl label namespace NAMESPACE-OF-THE-INGRESS-CONTROLLER plated-client=true
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../valkey
  - ingress.yaml
patches:
  - path: require-keys.yaml
