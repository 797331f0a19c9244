apiVersion: v1
kind: Service
metadata:
  name: plated
  labels:
    app.kubernetes.io/name: plated
spec:
  selector:
    app.kubernetes.io/name: plated
  # A job in memory is known only to the replica that accepted it.
  sessionAffinity: ClientIP
  ports:
    - name: http
      port: 80
      targetPort: http
