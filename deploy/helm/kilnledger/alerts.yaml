# Prometheus alert rules. Every replica reports the same database and topics, hence max and not sum.
groups:
  - name: kilnledger
    rules:
      - alert: KilnLedgerDependencyDown
        expr: min by (namespace, dependency) (kilnledger_dependency_up) == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: A service cannot use {{ $labels.dependency }}.
          description: Its log says why. Without Kafka submissions wait; without PostgreSQL they are refused.
      - alert: KilnLedgerOutboxStuck
        expr: max by (namespace) (kilnledger_outbox_age_seconds) > 120
        for: 3m
        labels: {severity: warning}
        annotations:
          summary: An event has waited {{ $value | humanizeDuration }} to be sent to Kafka.
          description: Kafka is down or refuses the event. The event is kept, and tried again.
      - alert: KilnLedgerSubmissionsPending
        expr: max by (namespace) (kilnledger_submissions_pending_age_seconds) > 600
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: A submission has waited {{ $value | humanizeDuration }} for its result.
          description: Look at the consumer lag, and at the logs of the calculation service.
      - alert: KilnLedgerConsumerLag
        expr: max by (namespace, group) (kilnledger_consumer_lag) > 500
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: The group {{ $labels.group }} is {{ $value }} records behind.
          description: Add replicas, up to the number of the topic's partitions.
      - alert: KilnLedgerEventsSetAside
        expr: sum by (namespace, job) (increase(kilnledger_events_set_aside_total[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: A consumer could not use an event.
          description: GET /api/v1/set-aside-events shows it, and why. A pending revision is sent again by itself.
      - alert: KilnLedgerNotScraped
        expr: absent(kilnledger_submissions_pending)
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: No replica of the reporting service gives metrics.
          description: It is down, or networkPolicy.metricsFrom keeps Prometheus out. The other alerts cannot fire.
