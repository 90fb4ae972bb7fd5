{{- range include "kilnledger.services" . | fromYaml }}
---
apiVersion: v1
kind: Service
metadata:
  name: {{ .name }}
  labels:
    {{- include "kilnledger.labels" $ | nindent 4 }}
    app.kubernetes.io/component: {{ .id }}
spec:
  type: ClusterIP
  selector:
    {{- include "kilnledger.selector" $ | nindent 4 }}
    app.kubernetes.io/component: {{ .id }}
  # The metrics port is in no Service, so that no ingress can be pointed at it.
  ports:
    - {name: http, port: 8080, targetPort: http}
{{- end }}
