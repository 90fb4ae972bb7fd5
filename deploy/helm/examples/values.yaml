# For the PostgreSQL of cloudnative-pg.yaml and the Kafka of strimzi.yaml, in the release's namespace.
postgresql:
  host: kilnledger-postgresql-rw
  tls:
    ca: {name: kilnledger-postgresql-ca, key: ca.crt}
  factor: {secret: kilnledger-factor-database}
  reporting: {secret: kilnledger-reporting-database}
kafka:
  bootstrapServers: kilnledger-kafka-bootstrap:9093
  tls:
    ca: {name: kilnledger-cluster-ca-cert, key: ca.crt}
  sasl:
    jaasConfig: {name: kilnledger-services, key: sasl.jaas.config}
