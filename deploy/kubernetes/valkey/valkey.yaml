apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: plated-valkey
  labels:
    app.kubernetes.io/name: plated-valkey
spec:
  serviceName: plated-valkey
  replicas: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: plated-valkey
  template:
    metadata:
      labels:
        app.kubernetes.io/name: plated-valkey
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 999
        runAsGroup: 999
        fsGroup: 999
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: valkey
          image: valkey/valkey:9
          command: [valkey-server]
          args: [--dir, /data, --appendonly, "yes", --save, "", --maxmemory, 640mb,
                 --maxmemory-policy, noeviction, --requirepass, $(VALKEY_PASSWORD)]
          env:
            - name: VALKEY_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: plated-valkey
                  key: password
          ports:
            - name: valkey
              containerPort: 6379
          resources:
            requests:
              cpu: 100m
              memory: 1Gi
            limits:
              memory: 1Gi
          readinessProbe:
            tcpSocket:
              port: valkey
            periodSeconds: 2
          livenessProbe:
            tcpSocket:
              port: valkey
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: data
              mountPath: /data
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests:
            storage: 4Gi
---
apiVersion: v1
kind: Service
metadata:
  name: plated-valkey
  labels:
    app.kubernetes.io/name: plated-valkey
spec:
  selector:
    app.kubernetes.io/name: plated-valkey
  ports:
    - name: valkey
      port: 6379
      targetPort: valkey
