apiVersion: v1
kind: ServiceAccount
metadata:
  name: {{ include "kilnledger.name" . }}
  labels:
    {{- include "kilnledger.labels" . | nindent 4 }}
automountServiceAccountToken: false
