{{- range include "kilnledger.services" . | fromYaml }}
{{- if .autoscaling.enabled }}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: {{ .name }}
  labels:
    {{- include "kilnledger.labels" $ | nindent 4 }}
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: {{ .name }}}
  minReplicas: {{ .autoscaling.minReplicas }}
  maxReplicas: {{ max .autoscaling.minReplicas .autoscaling.maxReplicas }}
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: {{ .autoscaling.cpuPercent }}}
  behavior:
    # A JVM that has just started is busy compiling, which is no reason to start another.
    scaleUp: {stabilizationWindowSeconds: 120}
{{- end }}
{{- if .disruptionBudget.enabled }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: {{ .name }}
  labels:
    {{- include "kilnledger.labels" $ | nindent 4 }}
spec:
  maxUnavailable: {{ .disruptionBudget.maxUnavailable }}
  selector:
    matchLabels:
      {{- include "kilnledger.selector" $ | nindent 6 }}
      app.kubernetes.io/component: {{ .id }}
{{- end }}
{{- end }}
