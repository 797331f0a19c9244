apiVersion: apps/v1
kind: Deployment
metadata:
  name: plated
spec:
  template:
    spec:
      containers:
        - name: plated
          env:
            - name: VALKEY_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: plated-valkey
                  key: password
            - name: PLATED_REDIS
              value: redis://:$(VALKEY_PASSWORD)@plated-valkey:6379
---
apiVersion: v1
kind: Service
metadata:
  name: plated
spec:
  sessionAffinity: None
