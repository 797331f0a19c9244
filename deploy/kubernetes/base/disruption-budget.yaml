apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: plated
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: plated
