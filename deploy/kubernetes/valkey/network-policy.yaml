apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: plated-to-valkey
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: plated
  policyTypes: [Egress]
  egress:
    - to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: plated-valkey
      ports:
        - port: 6379
    # DNS, wherever the cluster runs it.
    - ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: plated-valkey
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: plated-valkey
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: plated
      ports:
        - port: valkey
