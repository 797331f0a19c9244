# The base, with its jobs in Valkey. First make the password:
#   kubectl create secret generic plated-valkey --from-literal=password="$(openssl rand -hex 24)"
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../base
  - valkey.yaml
  - network-policy.yaml
patches:
  - path: use-valkey.yaml
