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
            - name: PLATED_API_KEYS_FILE
              value: /etc/plated/keys
          volumeMounts:
            - name: api-keys
              mountPath: /etc/plated
              readOnly: true
      volumes:
        - name: api-keys
          secret:
            secretName: plated-api-keys
