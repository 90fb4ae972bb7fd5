# For CloudNativePG 1.25 or newer. First make the two Secrets, of the type kubernetes.io/basic-auth,
# whose usernames are the roles' names. Add a backup to object storage, as its manual describes.
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: kilnledger-postgresql
spec:
  instances: 3
  storage: {size: 50Gi}
  postgresql:
    parameters:
      max_connections: "200"
    # A submission is accepted only once a second server has it.
    synchronous: {method: any, number: 1}
  managed:
    roles:
      - {name: kilnledger_factor, login: true, passwordSecret: {name: kilnledger-factor-database}}
      - {name: kilnledger_reporting, login: true, passwordSecret: {name: kilnledger-reporting-database}}
---
apiVersion: postgresql.cnpg.io/v1
kind: Database
metadata:
  name: kilnledger-factor
spec:
  cluster: {name: kilnledger-postgresql}
  name: kilnledger_factor
  owner: kilnledger_factor
---
apiVersion: postgresql.cnpg.io/v1
kind: Database
metadata:
  name: kilnledger-reporting
spec:
  cluster: {name: kilnledger-postgresql}
  name: kilnledger_reporting
  owner: kilnledger_reporting
