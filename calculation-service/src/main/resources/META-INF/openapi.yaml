# The routes that are served by Vert.x itself. The others are described by their annotations.
openapi: 3.0.3
paths:
  /api/v1/calculations/batch:
    post:
      tags: [Calculations]
      operationId: calculateBatch
      summary: Calculate many plant years, one a line
      description: >-
        Each line is an ActivityData, and gets one line in the same order: a CalculationResult, or a
        problem with the number of its `line`. Blank lines get none. The size limit is for each line.
      parameters:
        - name: trace
          in: query
          description: Adds each result's graph of figures
          schema: {type: boolean}
      requestBody:
        required: true
        content:
          application/x-ndjson:
            schema: {type: string, format: binary}
      responses:
        "200":
          description: One answer a line
          content:
            application/x-ndjson:
              schema: {type: string, format: binary}
