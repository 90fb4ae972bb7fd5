{{- range $service := include "kilnledger.services" . | fromYaml }}
{{- $scope := dict "root" $ "service" $service }}
{{- $files := include "kilnledger.secretFiles" $scope | fromYaml }}
{{- $image := $.Values.image }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ .name }}
  labels:
    {{- include "kilnledger.labels" $ | nindent 4 }}
    app.kubernetes.io/component: {{ .id }}
spec:
  {{- if not .autoscaling.enabled }}
  replicas: {{ .replicas }}
  {{- end }}
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  selector:
    matchLabels:
      {{- include "kilnledger.selector" $ | nindent 6 }}
      app.kubernetes.io/component: {{ .id }}
  template:
    metadata:
      labels:
        {{- include "kilnledger.labels" $ | nindent 8 }}
        app.kubernetes.io/component: {{ .id }}
      annotations: {{ toJson .podAnnotations }}
    spec:
      serviceAccountName: {{ include "kilnledger.name" $ }}
      automountServiceAccountToken: false
      # A Service named "kafka" would add KAFKA_PORT and more, which would be read as settings.
      enableServiceLinks: false
      # The pause before SIGTERM, kilnledger.shutdown.timeout, and time to leave the consumer group.
      terminationGracePeriodSeconds: 45
      {{- with $image.pullSecrets }}
      imagePullSecrets:
        {{- range . }}
        - name: {{ quote . }}
        {{- end }}
      {{- end }}
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
        {{- with $.Values.runAsUser }}
        runAsUser: {{ int . }}
        runAsGroup: {{ int . }}
        fsGroup: {{ int . }}
        {{- end }}
      nodeSelector: {{ toJson .nodeSelector }}
      tolerations: {{ toJson .tolerations }}
      affinity: {{ toJson .affinity }}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "kilnledger.selector" $ | nindent 14 }}
              app.kubernetes.io/component: {{ .id }}
      containers:
        - name: {{ .id }}
          image: "{{ list $image.registry $image.repository .id | compact | join "/" }}:{{ $image.tag | default $.Chart.AppVersion }}"
          imagePullPolicy: {{ $image.pullPolicy }}
          args:
            - -Xmx{{ .heap }}
            - -XX:+ExitOnOutOfMemoryError
            - -Dfile.encoding=UTF-8
            - -Djava.io.tmpdir=/tmp
            {{- range .javaOptions }}
            - {{ quote . }}
            {{- end }}
            - -jar
            - /app/quarkus-run.jar
          env:
            {{- include "kilnledger.environment" $scope | trim | nindent 12 }}
          ports:
            - {name: http, containerPort: 8080}
            - {name: metrics, containerPort: 9000}
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 2
            timeoutSeconds: 5
            failureThreshold: 150
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            # At the gateway /q/health/ready speaks for the whole suite, and is no probe.
            httpGet: {path: /q/health/{{ eq .id "gateway" | ternary "gateway" "ready" }}, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          lifecycle:
            # Requests keep coming until every node has heard that the pod is leaving.
            preStop:
              exec: {command: [sleep, "5"]}
          resources: {{ toJson .resources }}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            {{- range $name, $_ := $files }}
            - {name: {{ $name }}, mountPath: /etc/kilnledger/{{ $name }}, readOnly: true}
            {{- end }}
            {{- range .extraVolumeMounts }}
            - {{ toJson . }}
            {{- end }}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: {{ .temporarySpace }}}
        {{- range $name, $secret := $files }}
        - name: {{ $name }}
          secret: {{ set $secret "defaultMode" 0440 | toJson }}
        {{- end }}
        {{- range .extraVolumes }}
        - {{ toJson . }}
        {{- end }}
{{- end }}
