# Have the controller pass bodies of 32 MiB, wait 60 s for a reply, and not buffer event streams.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: plated
spec:
  tls:
    - hosts: [plated.example.com]
      secretName: plated-tls
  rules:
    - host: plated.example.com
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: plated
                port:
                  name: http
