# In: this namespace, and those labelled plated-client=true. Out: nothing.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: plated
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: plated
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector: {}
        - namespaceSelector:
            matchLabels:
              plated-client: "true"
      ports:
        - port: http
