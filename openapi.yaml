openapi: 3.1.0
info:
  title: plated
  version: 1.0.0
  summary: Deflection, stress and buckling of plates and shallow shells, over HTTP.
  license: {name: MIT, identifier: MIT}
  description: |
    Pick a structure and a question, and send its sizes, section, edges and load. The reply has the
    numbers, their estimated error, design checks, and a warning wherever the theory is stretched.

    ### Units
    `units` names the system of bare numbers and of the whole reply.

    | `units` | Length | Force | Stress | Temperature |
    |---|---|---|---|---|
    | `SI` (default) | m | N | Pa | K |
    | `mm` | mm | N | MPa | K |
    | `inch` | in | lbf | psi | °F |

    Any quantity may instead be a string with its own unit: `"70 GPa"`, `"0.04in"`, `"12 kN/m"`.
    A unit of the wrong kind is an error, and so is mixing unit strings with bare dimensional numbers
    without naming `units`. Temperatures are differences, and angles are radians.

    ### Signs
    Pressure, forces and deflection are positive downward, from the `top` face to the `bottom` face.
    A shell's apex is up, so positive pressure is external. Moments are positive sagging. Reported
    membrane forces and stresses are positive in tension; loads named `compression` are positive in
    compression. Reactions are totals, positive upward.

    ### Requests
    An unknown or repeated field is an error, so a mistyped load is never ignored. Beyond the forms
    that the schemas give, the service takes numbers in strings, null for an absent field, names in
    any case and with a space or underscore for the hyphen, `centre` for `center`, UTF-16, and any
    `Content-Type` on JSON.

    In queries, CSV headers, `select` and `vary`, a field is a dotted path and a list item is its
    index from 0: `section.thickness`, `load.ring_forces.0.total`. A value in a query or a cell may
    also be JSON: `load.pressure={"polynomial":[1,2]}`.

    ### Replies
    A reply's members are always there, and null where they do not apply. New members, codes and
    kinds may be added.
servers:
  - {url: /, description: The server that gave this document.}
security:
  - {}
  - bearer: []
tags:
  - {name: Circular plate, description: "A flat plate, full or annular."}
  - {name: Spherical cap, description: "A shallow spherical shell, with or without a hole."}
  - {name: Shallow cone, description: "A shallow cone; with a hole, a disc (Belleville) spring."}
  - {name: Rectangular plate, description: "A flat rectangle with any edge on each side."}
  - {name: Many cases, description: "A list of cases, a grid of cases, or the input that meets a target."}
  - {name: Jobs, description: "Work sent with `Prefer: respond-async`."}
  - {name: Service, description: "Probes, metrics, this contract and the pages. None needs a key."}

paths:
  /v1/circular-plate/bending:
    post:
      operationId: circularPlateBending
      tags: [Circular plate]
      summary: Deflection and stress of a circular plate
      parameters: &post-parameters
        - $ref: '#/components/parameters/Select'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/CacheControl'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CircularPlateBendingRequest'}
            example:
              units: mm
              radius: 100
              edge: clamped
              section: {thickness: 1, E: 200 GPa, nu: 0.3}
              load: {pressure: 2 bar}
      responses:
        '200': {$ref: '#/components/responses/RoundBending'}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: circularPlateBendingByQuery
      tags: [Circular plate]
      summary: The same, with the request as a query
      security: &get-security [{}, bearer: [], queryKey: []]
      parameters:
        - name: request
          in: query
          required: true
          schema: {$ref: '#/components/schemas/DottedFields'}
          example:
            {units: mm, radius: 100, edge: clamped, section.thickness: 1, section.E: 200 GPa,
             section.nu: 0.3, load.pressure: 2 bar}
        - $ref: '#/components/parameters/Select'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/CacheControl'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200': {$ref: '#/components/responses/RoundBending'}
        '304': {$ref: '#/components/responses/NotModified'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}

  /v1/circular-plate/buckling:
    post:
      operationId: circularPlateBuckling
      tags: [Circular plate]
      summary: Buckling of a circular plate under in-plane load
      parameters: *post-parameters
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CircularPlateBucklingRequest'}
            example:
              units: mm
              radius: 100
              edge: clamped-sliding
              section: {thickness: 1, E: 200 GPa, nu: 0.3}
              load: {edge_compression: 10}
      responses:
        '200': {$ref: '#/components/responses/RoundBuckling'}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: circularPlateBucklingByQuery
      tags: [Circular plate]
      summary: The same, with the request as a query
      security: *get-security
      parameters:
        - name: request
          in: query
          required: true
          schema: {$ref: '#/components/schemas/DottedFields'}
          example:
            {units: mm, radius: 100, edge: clamped-sliding, section.thickness: 1,
             section.E: 200 GPa, section.nu: 0.3, load.edge_compression: 10}
        - $ref: '#/components/parameters/Select'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/CacheControl'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200': {$ref: '#/components/responses/RoundBuckling'}
        '304': {$ref: '#/components/responses/NotModified'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}

  /v1/circular-plate/path:
    post:
      operationId: circularPlatePath
      tags: [Circular plate]
      summary: Load-deflection curve of a circular plate
      parameters: *post-parameters
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CircularPlatePathRequest'}
            example:
              units: mm
              radius: 100
              edge: clamped
              section: {thickness: 1, E: 200 GPa, nu: 0.3}
              load: {pressure: 2 bar}
      responses:
        '200': {$ref: '#/components/responses/RoundPath'}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: circularPlatePathByQuery
      tags: [Circular plate]
      summary: The same, with the request as a query
      security: *get-security
      parameters:
        - name: request
          in: query
          required: true
          schema: {$ref: '#/components/schemas/DottedFields'}
          example:
            {units: mm, radius: 100, edge: clamped, section.thickness: 1, section.E: 200 GPa,
             section.nu: 0.3, load.pressure: 2 bar}
        - $ref: '#/components/parameters/Select'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/CacheControl'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200': {$ref: '#/components/responses/RoundPath'}
        '304': {$ref: '#/components/responses/NotModified'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}

  /v1/spherical-cap/bending:
    post:
      operationId: sphericalCapBending
      tags: [Spherical cap]
      summary: Deflection and stress of a spherical cap
      parameters: *post-parameters
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SphericalCapBendingRequest'}
            example:
              units: mm
              radius: 500
              rise: 40
              edge: clamped
              section: {thickness: 4, E: 200 GPa, nu: 0.3}
              load: {pressure: 1 bar}
      responses:
        '200': {$ref: '#/components/responses/RoundBending'}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: sphericalCapBendingByQuery
      tags: [Spherical cap]
      summary: The same, with the request as a query
      security: *get-security
      parameters:
        - name: request
          in: query
          required: true
          schema: {$ref: '#/components/schemas/DottedFields'}
          example:
            {units: mm, radius: 500, rise: 40, edge: clamped, section.thickness: 4,
             section.E: 200 GPa, section.nu: 0.3, load.pressure: 1 bar}
        - $ref: '#/components/parameters/Select'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/CacheControl'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200': {$ref: '#/components/responses/RoundBending'}
        '304': {$ref: '#/components/responses/NotModified'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}

  /v1/spherical-cap/buckling:
    post:
      operationId: sphericalCapBuckling
      tags: [Spherical cap]
      summary: Buckling and snap-through of a spherical cap
      parameters: *post-parameters
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SphericalCapBucklingRequest'}
            example:
              units: mm
              radius: 500
              rise: 40
              edge: clamped
              section: {thickness: 4, E: 200 GPa, nu: 0.3}
              load: {pressure: 1 bar}
      responses:
        '200': {$ref: '#/components/responses/RoundBuckling'}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: sphericalCapBucklingByQuery
      tags: [Spherical cap]
      summary: The same, with the request as a query
      security: *get-security
      parameters:
        - name: request
          in: query
          required: true
          schema: {$ref: '#/components/schemas/DottedFields'}
          example:
            {units: mm, radius: 500, rise: 40, edge: clamped, section.thickness: 4,
             section.E: 200 GPa, section.nu: 0.3, load.pressure: 1 bar}
        - $ref: '#/components/parameters/Select'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/CacheControl'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200': {$ref: '#/components/responses/RoundBuckling'}
        '304': {$ref: '#/components/responses/NotModified'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}

  /v1/spherical-cap/path:
    post:
      operationId: sphericalCapPath
      tags: [Spherical cap]
      summary: Load-deflection curve of a spherical cap
      parameters: *post-parameters
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SphericalCapPathRequest'}
            example:
              units: mm
              radius: 10
              rise: 0.5
              edge: simply-supported
              section: {thickness: 0.15, E: 200 GPa, nu: 0.3}
              load: {pressure: 1 bar}
      responses:
        '200': {$ref: '#/components/responses/RoundPath'}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: sphericalCapPathByQuery
      tags: [Spherical cap]
      summary: The same, with the request as a query
      security: *get-security
      parameters:
        - name: request
          in: query
          required: true
          schema: {$ref: '#/components/schemas/DottedFields'}
          example:
            {units: mm, radius: 10, rise: 0.5, edge: simply-supported, section.thickness: 0.15,
             section.E: 200 GPa, section.nu: 0.3, load.pressure: 1 bar}
        - $ref: '#/components/parameters/Select'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/CacheControl'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200': {$ref: '#/components/responses/RoundPath'}
        '304': {$ref: '#/components/responses/NotModified'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}

  /v1/shallow-cone/bending:
    post:
      operationId: shallowConeBending
      tags: [Shallow cone]
      summary: Deflection and stress of a cone or disc spring
      parameters: *post-parameters
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ShallowConeBendingRequest'}
            example:
              units: mm
              diameter: 50
              inner_diameter: 25.4
              free_height: 2.85
              edge: simply-supported
              section: {thickness: 1.25, E: 200 GPa, nu: 0.3}
              load: {ring_forces: [{radius: 12.7, total: 1000}]}
      responses:
        '200': {$ref: '#/components/responses/RoundBending'}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: shallowConeBendingByQuery
      tags: [Shallow cone]
      summary: The same, with the request as a query
      security: *get-security
      parameters:
        - name: request
          in: query
          required: true
          schema: {$ref: '#/components/schemas/DottedFields'}
          example:
            {units: mm, diameter: 50, inner_diameter: 25.4, free_height: 2.85,
             edge: simply-supported, section.thickness: 1.25, section.E: 200 GPa, section.nu: 0.3,
             load.ring_forces.0.radius: 12.7, load.ring_forces.0.total: 1000}
        - $ref: '#/components/parameters/Select'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/CacheControl'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200': {$ref: '#/components/responses/RoundBending'}
        '304': {$ref: '#/components/responses/NotModified'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}

  /v1/shallow-cone/buckling:
    post:
      operationId: shallowConeBuckling
      tags: [Shallow cone]
      summary: Buckling and snap-through of a cone or disc spring
      parameters: *post-parameters
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ShallowConeBucklingRequest'}
            example:
              units: mm
              diameter: 50
              inner_diameter: 25.4
              free_height: 3.75
              edge: simply-supported
              section: {thickness: 1.25, E: 200 GPa, nu: 0.3}
              load: {ring_forces: [{radius: 12.7, total: 1000}]}
      responses:
        '200': {$ref: '#/components/responses/RoundBuckling'}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: shallowConeBucklingByQuery
      tags: [Shallow cone]
      summary: The same, with the request as a query
      security: *get-security
      parameters:
        - name: request
          in: query
          required: true
          schema: {$ref: '#/components/schemas/DottedFields'}
          example:
            {units: mm, diameter: 50, inner_diameter: 25.4, free_height: 3.75,
             edge: simply-supported, section.thickness: 1.25, section.E: 200 GPa, section.nu: 0.3,
             load.ring_forces.0.radius: 12.7, load.ring_forces.0.total: 1000}
        - $ref: '#/components/parameters/Select'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/CacheControl'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200': {$ref: '#/components/responses/RoundBuckling'}
        '304': {$ref: '#/components/responses/NotModified'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}

  /v1/shallow-cone/path:
    post:
      operationId: shallowConePath
      tags: [Shallow cone]
      summary: Load-deflection curve of a cone or disc spring
      parameters: *post-parameters
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ShallowConePathRequest'}
            example:
              units: mm
              diameter: 50
              inner_diameter: 25.4
              free_height: 2.85
              edge: simply-supported
              section: {thickness: 1.25, E: 200 GPa, nu: 0.3}
              load: {ring_forces: [{radius: 12.7, total: 1000}]}
              at_deflections: [0.4, 0.8, 1.2]
      responses:
        '200': {$ref: '#/components/responses/RoundPath'}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: shallowConePathByQuery
      tags: [Shallow cone]
      summary: The same, with the request as a query
      security: *get-security
      parameters:
        - name: request
          in: query
          required: true
          schema: {$ref: '#/components/schemas/DottedFields'}
          example:
            {units: mm, diameter: 50, inner_diameter: 25.4, free_height: 2.85,
             edge: simply-supported, section.thickness: 1.25, section.E: 200 GPa, section.nu: 0.3,
             load.ring_forces.0.radius: 12.7, load.ring_forces.0.total: 1000,
             at_deflections.0: 0.4, at_deflections.1: 0.8, at_deflections.2: 1.2}
        - $ref: '#/components/parameters/Select'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/CacheControl'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200': {$ref: '#/components/responses/RoundPath'}
        '304': {$ref: '#/components/responses/NotModified'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}

  /v1/rectangular-plate/bending:
    post:
      operationId: rectangularPlateBending
      tags: [Rectangular plate]
      summary: Deflection and stress of a rectangular plate
      parameters: *post-parameters
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RectangularPlateBendingRequest'}
            example:
              units: mm
              length: 600
              width: 400
              edges: clamped
              section: {thickness: 4, E: 200 GPa, nu: 0.3}
              load: {pressure: 20 kPa}
      responses:
        '200': {$ref: '#/components/responses/RectangleBending'}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: rectangularPlateBendingByQuery
      tags: [Rectangular plate]
      summary: The same, with the request as a query
      security: *get-security
      parameters:
        - name: request
          in: query
          required: true
          schema: {$ref: '#/components/schemas/DottedFields'}
          example:
            {units: mm, length: 600, width: 400, edges: clamped, section.thickness: 4,
             section.E: 200 GPa, section.nu: 0.3, load.pressure: 20 kPa}
        - $ref: '#/components/parameters/Select'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/CacheControl'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200': {$ref: '#/components/responses/RectangleBending'}
        '304': {$ref: '#/components/responses/NotModified'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}

  /v1/rectangular-plate/buckling:
    post:
      operationId: rectangularPlateBuckling
      tags: [Rectangular plate]
      summary: Buckling of a rectangular plate under in-plane load
      parameters: *post-parameters
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RectangularPlateBucklingRequest'}
            example:
              units: mm
              length: 2400
              width: 1200
              edges: simply-supported
              section: {thickness: 10, E: 200 GPa, nu: 0.3}
              load: {compression_x: 40 MPa, shear: 30 MPa}
      responses:
        '200': {$ref: '#/components/responses/RectangleBuckling'}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: rectangularPlateBucklingByQuery
      tags: [Rectangular plate]
      summary: The same, with the request as a query
      security: *get-security
      parameters:
        - name: request
          in: query
          required: true
          schema: {$ref: '#/components/schemas/DottedFields'}
          example:
            {units: mm, length: 2400, width: 1200, edges: simply-supported, section.thickness: 10,
             section.E: 200 GPa, section.nu: 0.3, load.compression_x: 40 MPa, load.shear: 30 MPa}
        - $ref: '#/components/parameters/Select'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/CacheControl'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200': {$ref: '#/components/responses/RectangleBuckling'}
        '304': {$ref: '#/components/responses/NotModified'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}

  /v1/batch:
    post:
      operationId: batch
      tags: [Many cases]
      summary: Solve a list of cases, from JSON or CSV
      description: |
        Results keep the order of the cases, and one bad case spoils no other. A call holds at most
        100,000 cases and 32 MiB, and its reply 64 MiB.

        With `text/csv`, each row is a case under dotted headers, each with an optional unit:
        `section.thickness [mm]`. An `id`, `name` or `note` column is carried through. The reply is the
        same table in the same dialect, with the selected columns, `warnings` and `error` added.
      parameters:
        - name: solve
          in: query
          description: The analysis, for CSV.
          schema: {$ref: '#/components/schemas/Analysis'}
        - name: shared
          in: query
          description: Request fields, such as `units`, for every case that does not give its own.
          schema: {$ref: '#/components/schemas/DottedFields'}
          example: {}
        - $ref: '#/components/parameters/Select'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Prefer'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BatchRequest'}
            example:
              solve: circular-plate/bending
              select: [max_deflection.value, max_stress.value]
              cases:
                - {units: mm, radius: 100, edge: clamped, load: {pressure: 2 bar},
                   section: {thickness: 1, E: 200 GPa, nu: 0.3}}
                - {units: mm, radius: 100, edge: pinned, load: {pressure: 2 bar},
                   section: {thickness: 2, E: 70 GPa, nu: 0.33}}
          text/csv:
            schema: {type: string}
            example: |
              id,radius [mm],edge,section.thickness [mm],section.E [GPa],section.nu,load.pressure [bar]
              steel,100,clamped,1,200,0.3,2
              aluminium,100,pinned,2,70,0.33,2
      responses:
        '200':
          description: One result for each case.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BatchReply'}
            text/csv: &text
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}

  /v1/sweep:
    post:
      operationId: sweep
      tags: [Many cases]
      summary: Solve a grid of cases
      parameters:
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Prefer'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SweepRequest'}
            example:
              solve: circular-plate/bending
              request: &disc
                units: mm
                radius: 100
                edge: clamped
                section: {thickness: 1, E: 200 GPa, nu: 0.3}
                load: {pressure: 2 bar}
              vary:
                edge: [clamped, pinned]
                section.thickness: {from: 1, to: 3, count: 5}
              select: [max_deflection.value]
      responses:
        '200':
          description: One row for each case.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SweepReply'}
            text/csv: *text
            image/svg+xml: *text
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}

  /v1/size:
    post:
      operationId: size
      tags: [Many cases]
      summary: Find the input that meets a target
      description: Where the target is not between the values at the two ends, a 422 gives both.
      parameters:
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Prefer'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SizeRequest'}
            example:
              solve: circular-plate/bending
              request: *disc
              vary: section.thickness
              between: [0.5, 10]
              target: {max_stress.value: 250 MPa}
      responses:
        '200':
          description: The input, and the whole reply there.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SizeReply'}
            text/plain: *text
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}

  /v1/jobs/{id}:
    parameters:
      - $ref: '#/components/parameters/JobId'
    get:
      operationId: getJob
      tags: [Jobs]
      summary: Status and progress of a job
      description: A job is kept up to a day, in a store bounded in bytes.
      security: *get-security
      responses: &job-responses
        '200':
          description: The job.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}
    delete:
      operationId: cancelJob
      tags: [Jobs]
      summary: Cancel a job
      description: A job that has ended stays as it is.
      responses: *job-responses

  /v1/jobs/{id}/events:
    parameters:
      - $ref: '#/components/parameters/JobId'
    get:
      operationId: followJob
      tags: [Jobs]
      summary: Follow a job as server-sent events
      security: *get-security
      responses:
        '200':
          description: Each event's data is the job, as JSON. The stream ends with the job.
          content:
            text/event-stream: *text
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}

  /v1/jobs/{id}/result:
    parameters:
      - $ref: '#/components/parameters/JobId'
    get:
      operationId: getJobResult
      tags: [Jobs]
      summary: The result of a job
      security: *get-security
      responses:
        '200':
          description: What the plain call would have given. A failed job gives its refusal instead.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: '#/components/schemas/BatchReply'
                  - $ref: '#/components/schemas/SweepReply'
                  - $ref: '#/components/schemas/SizeReply'
                  - $ref: '#/components/schemas/AnyReply'
                  - $ref: '#/components/schemas/SelectedReply'
            text/csv: *text
            text/plain: *text
            image/svg+xml: *text
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}

  /healthz:
    get:
      operationId: health
      tags: [Service]
      summary: Liveness, with the version
      security: []
      responses:
        '200':
          description: The process is alive.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Health'}
        4XX: {$ref: '#/components/responses/Refused'}

  /readyz:
    get:
      operationId: readiness
      tags: [Service]
      summary: Readiness
      security: []
      responses:
        '200':
          description: The server takes requests. While it drains, it answers 503.
          content:
            application/json:
              schema: {type: object, required: [status], properties: {status: {type: string, const: ready}}}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Unavailable'}

  /metrics:
    get:
      operationId: metrics
      tags: [Service]
      summary: Prometheus metrics
      security: []
      responses:
        '200':
          description: The Prometheus text format.
          content:
            text/plain: *text
        4XX: {$ref: '#/components/responses/Refused'}

  /openapi.yaml:
    get:
      operationId: contract
      tags: [Service]
      summary: This document
      security: []
      responses:
        '200':
          description: OpenAPI 3.1.
          content:
            application/yaml: *text
        4XX: {$ref: '#/components/responses/Refused'}

  /docs:
    get:
      operationId: reference
      tags: [Service]
      summary: The interactive reference
      security: []
      responses: &page-responses
        '200':
          description: A page.
          content:
            text/html: *text
        4XX: {$ref: '#/components/responses/Refused'}

  /:
    get:
      operationId: workbench
      tags: [Service]
      summary: The workbench
      description: A link to a case is `/?solve=circular-plate/bending&` and then that route's own query.
      security: []
      responses: *page-responses

components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      description: Needed only if the server was started with `--api-keys-file`.
    queryKey:
      type: apiKey
      in: query
      name: api_key
      description: On GET only, for callers that cannot set a header, such as a spreadsheet. It is never logged.

  parameters:
    Select:
      name: select
      in: query
      description: >-
        Dotted reply paths, such as `critical.load_factor`, to give in place of the whole reply. In CSV,
        `profile`, `path`, `field` or `modes` gives a row for each sample. In SVG, paths such as
        `profile.Mr` or `field.Mx` pick what is drawn.
      explode: false
      schema: {$ref: '#/components/schemas/Selection'}
    Format:
      name: format
      in: query
      description: >-
        The form of the reply, which `Accept` can also choose. `text` is the bare selected values, one a
        line, for Excel's `WEBSERVICE`; `svg` is a plot. A batch has `json` and `csv`, a sweep those and
        `svg`, and sizing `json` and `text`.
      schema: {type: string, enum: [json, text, csv, svg]}
    Prefer:
      name: Prefer
      in: header
      description: Makes the call a job.
      schema: {type: string, enum: [respond-async]}
    CacheControl:
      name: Cache-Control
      in: header
      description: Forces a solve.
      schema: {type: string, enum: [no-cache]}
    IfNoneMatch:
      name: If-None-Match
      in: header
      description: The `ETag` of a reply that the caller has.
      schema: {type: string}
    JobId:
      name: id
      in: path
      required: true
      description: From the reply that accepted the job. It cannot be guessed.
      schema: {type: string}

  responses:
    RoundBending:
      description: The state under the load. With `select`, a `SelectedReply`.
      headers: &cache-headers
        ETag:
          description: The same for the same body.
          schema: {type: string}
        Cache-Status:
          description: RFC 9211. The body is the same bytes, hit or miss.
          schema: {type: string, examples: [plated; hit, plated; fwd=miss]}
      content:
        application/json:
          schema: {$ref: '#/components/schemas/RoundBendingReply'}
        text/plain: *text
        text/csv: *text
        image/svg+xml: *text
    RoundBuckling:
      description: The first loss of stability. With `select`, a `SelectedReply`.
      headers: *cache-headers
      content:
        application/json:
          schema: {$ref: '#/components/schemas/RoundBucklingReply'}
        text/plain: *text
        text/csv: *text
        image/svg+xml: *text
    RoundPath:
      description: The symmetric load-deflection curve. With `select`, a `SelectedReply`.
      headers: *cache-headers
      content:
        application/json:
          schema: {$ref: '#/components/schemas/RoundPathReply'}
        text/plain: *text
        text/csv: *text
        image/svg+xml: *text
    RectangleBending:
      description: The state under the load. With `select`, a `SelectedReply`.
      headers: *cache-headers
      content:
        application/json:
          schema: {$ref: '#/components/schemas/RectangleBendingReply'}
        text/plain: *text
        text/csv: *text
        image/svg+xml: *text
    RectangleBuckling:
      description: The lowest buckling modes. With `select`, a `SelectedReply`.
      headers: *cache-headers
      content:
        application/json:
          schema: {$ref: '#/components/schemas/RectangleBucklingReply'}
        text/plain: *text
        text/csv: *text
        image/svg+xml: *text
    NotModified:
      description: The reply has the `ETag` that was sent.
    Accepted:
      description: "With `Prefer: respond-async`, the call has become a job. An invalid call is refused at once."
      headers:
        Location:
          description: The job's address.
          schema: {type: string}
        Preference-Applied:
          description: Says that the preference was followed.
          schema: {type: string, const: respond-async}
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Job'}
    Refused:
      description: |
        | Status | When |
        |---|---|
        | 400 | The body is not JSON or CSV. The detail gives the line and column. |
        | 401 | Keys are configured, and the call has none of them. |
        | 404 | No such route or job. |
        | 405 | Another method is needed; see `Allow`. |
        | 409 | The job has no result: it is unfinished or was cancelled. |
        | 413 | The body is above 1 MiB, or 32 MiB for a batch. |
        | 414 | The query is above about 30 kB; use POST. This reply is HTML. |
        | 415 | The body is compressed. |
        | 422 | The request is invalid, unsupported or past a limit, or the solver gave up (`not-converged`). |
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
          example:
            type: about:blank
            title: Unprocessable Content
            status: 422
            code: unknown-field
            detail: load.presure is not a known field. Did you mean "pressure"?
            errors:
              - pointer: /load/presure
                code: unknown-field
                detail: load.presure is not a known field. Did you mean "pressure"?
    Unavailable:
      description: |
        | Status | When |
        |---|---|
        | 503 | The queue or job store is full or out of reach, or the server is draining. |
        | 504 | The call, or one case of a job, passed the time limit (30 s by default) and was stopped. |
      headers:
        Retry-After:
          description: Seconds to wait, with 503.
          schema: {type: integer}
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}

  schemas:
    # The workbench builds its form from these schemas. `title` is a field's label, `x-units` the unit
    # of a bare number in each system, and `x-rectangles-only` marks what round structures refuse.

    # ---- Requests

    CircularPlateBendingRequest:
      unevaluatedProperties: false
      allOf:
        - $ref: '#/components/schemas/RoundStructure'
        - $ref: '#/components/schemas/RoundLoading'
        - $ref: '#/components/schemas/BendingOptions'
    CircularPlateBucklingRequest:
      unevaluatedProperties: false
      allOf:
        - $ref: '#/components/schemas/RoundStructure'
        - type: object
          required: [load]
          properties:
            load: {$ref: '#/components/schemas/RoundInPlaneLoad', title: Load, description: Scaled by the load factor.}
            preload: {$ref: '#/components/schemas/RoundInPlaneLoad', title: Preload, description: Applied first and held.}
        - $ref: '#/components/schemas/ModeOptions'
    CircularPlatePathRequest:
      unevaluatedProperties: false
      allOf:
        - $ref: '#/components/schemas/RoundStructure'
        - $ref: '#/components/schemas/RoundLoading'
        - $ref: '#/components/schemas/PathOptions'
    SphericalCapBendingRequest:
      unevaluatedProperties: false
      allOf:
        - $ref: '#/components/schemas/RoundStructure'
        - $ref: '#/components/schemas/CapShape'
        - $ref: '#/components/schemas/RoundLoading'
        - $ref: '#/components/schemas/BendingOptions'
    SphericalCapBucklingRequest:
      unevaluatedProperties: false
      allOf:
        - $ref: '#/components/schemas/RoundStructure'
        - $ref: '#/components/schemas/CapShape'
        - $ref: '#/components/schemas/RoundLoading'
        - $ref: '#/components/schemas/ReferenceOptions'
    SphericalCapPathRequest:
      unevaluatedProperties: false
      allOf:
        - $ref: '#/components/schemas/RoundStructure'
        - $ref: '#/components/schemas/CapShape'
        - $ref: '#/components/schemas/RoundLoading'
        - $ref: '#/components/schemas/PathOptions'
    ShallowConeBendingRequest:
      unevaluatedProperties: false
      allOf:
        - $ref: '#/components/schemas/RoundStructure'
        - $ref: '#/components/schemas/ConeShape'
        - $ref: '#/components/schemas/RoundLoading'
        - $ref: '#/components/schemas/BendingOptions'
    ShallowConeBucklingRequest:
      unevaluatedProperties: false
      allOf:
        - $ref: '#/components/schemas/RoundStructure'
        - $ref: '#/components/schemas/ConeShape'
        - $ref: '#/components/schemas/RoundLoading'
        - $ref: '#/components/schemas/ReferenceOptions'
    ShallowConePathRequest:
      unevaluatedProperties: false
      allOf:
        - $ref: '#/components/schemas/RoundStructure'
        - $ref: '#/components/schemas/ConeShape'
        - $ref: '#/components/schemas/RoundLoading'
        - $ref: '#/components/schemas/PathOptions'
    RectangularPlateBendingRequest:
      unevaluatedProperties: false
      allOf:
        - $ref: '#/components/schemas/Rectangle'
        - type: object
          required: [load]
          properties:
            load: {$ref: '#/components/schemas/RectangleTransverseLoad', title: Load}
            preload:
              title: Preload
              description: Applied first and held. In-plane loads need `theory` to be `linear`.
              allOf:
                - $ref: '#/components/schemas/RectangleTransverseLoad'
                - $ref: '#/components/schemas/RectangleInPlaneLoad'
        - $ref: '#/components/schemas/BendingOptions'
    RectangularPlateBucklingRequest:
      unevaluatedProperties: false
      allOf:
        - $ref: '#/components/schemas/Rectangle'
        - type: object
          required: [load]
          properties:
            load: {$ref: '#/components/schemas/RectangleInPlaneLoad', title: Load, description: Scaled by the load factor.}
            preload: {$ref: '#/components/schemas/RectangleInPlaneLoad', title: Preload, description: Applied first and held.}
        - $ref: '#/components/schemas/ModeOptions'

    # ---- Structures

    RoundStructure:
      allOf:
        - type: object
          required: [section, edge]
          properties:
            units: {$ref: '#/components/schemas/UnitSystem'}
            radius:
              $ref: '#/components/schemas/Length'
              title: Radius
              description: To the outer edge. Give this or `diameter`.
              exclusiveMinimum: 0
            diameter:
              $ref: '#/components/schemas/Length'
              title: Diameter
              description: Of the outer edge, in place of `radius`.
              exclusiveMinimum: 0
            inner_radius:
              $ref: '#/components/schemas/Length'
              title: Hole radius
              description: Of a central hole; 0 is none.
              minimum: 0
              default: 0
            inner_diameter:
              $ref: '#/components/schemas/Length'
              title: Hole diameter
              description: In place of `inner_radius`.
              minimum: 0
            section: {$ref: '#/components/schemas/Section'}
            edge:
              $ref: '#/components/schemas/Edge'
              title: Outer edge
              description: It has no default, since a wrong guess changes the answer severalfold.
            inner_edge:
              $ref: '#/components/schemas/Edge'
              title: Inner edge
              description: The edge of the hole.
              default: free
            hole:
              title: Hole
              description: >-
                `closed` by a hub, which passes the pressure on it and `center_force` to the inner edge.
                Required where pressure meets a `guided` inner edge.
              type: string
              enum: [open, closed]
              default: open
            ring_supports:
              title: Ring supports
              description: Radii at which deflection is held; 0 is a center post.
              type: array
              maxItems: 500
              items: {$ref: '#/components/schemas/Length', minimum: 0}
            foundation:
              $ref: '#/components/schemas/FoundationProfile'
              title: Foundation modulus
              description: Winkler's modulus, the pressure per deflection.
              minimum: 0
              default: 0
            pretension:
              $ref: '#/components/schemas/MembraneForce'
              title: Pretension
              description: >-
                A uniform membrane force locked in before loading, positive in tension. It relaxes as far
                as the edges let it, and is an error if none holds it.
              default: 0
            initial_deflection:
              $ref: '#/components/schemas/LengthProfile'
              title: Initial deflection
              description: A stress-free imperfection. Reported deflections exclude it.
              default: 0
            method:
              title: Method
              description: |
                A method asked for outside its scope is refused, and never hands over to another.
                - `hp-element`: everything round; what `auto` picks.
                - `spline-collocation`: circular sandwich or solid plates; bending and symmetric buckling.
                - `transfer-matrix`: non-homogeneous circular and annular plates on a foundation; bending.
                - `interpolating-matrix`: caps of variable thickness; bending, symmetric path and limit points.
                - `modified-iteration`: simply supported caps and plates under edge moment; the same three.
              type: string
              enum: [auto, hp-element, spline-collocation, transfer-matrix, interpolating-matrix, modified-iteration]
              default: auto
            points:
              title: Points
              description: Samples in `profile` and mode shapes, at least 2; 0 leaves them out.
              type: integer
              minimum: 0
              maximum: 2001
              default: 41
        - $ref: '#/components/schemas/AccuracyOptions'
    CapShape:
      type: object
      description: Give one of the two. The shell parameter λ may be at most 100.
      properties:
        rise:
          $ref: '#/components/schemas/Length'
          title: Rise
          description: Of the apex above the edge, for the cap without its hole. Give this or `sphere_radius`.
          minimum: 0
        sphere_radius:
          $ref: '#/components/schemas/Length'
          title: Sphere radius
          description: radius² / (2 rise), in place of `rise`.
          exclusiveMinimum: 0
    ConeShape:
      type: object
      description: Give one of the two. The shell parameter λ may be at most 100.
      properties:
        rise:
          $ref: '#/components/schemas/Length'
          title: Rise
          description: Of the mid-surface from outer to inner edge, a disc spring's h₀. Give this or `free_height`.
          minimum: 0
        free_height:
          $ref: '#/components/schemas/Length'
          title: Free height
          description: The rise plus the thickness, in place of `rise`.
          exclusiveMinimum: 0
    Rectangle:
      allOf:
        - type: object
          required: [length, width, section, edges]
          properties:
            units: {$ref: '#/components/schemas/UnitSystem'}
            length:
              $ref: '#/components/schemas/Length'
              title: Length
              description: The side along x. The side ratio may be at most 100.
              exclusiveMinimum: 0
            width:
              $ref: '#/components/schemas/Length'
              title: Width
              description: The side along y.
              exclusiveMinimum: 0
            section: {$ref: '#/components/schemas/Section'}
            edges:
              title: Edges
              description: One edge for all four sides, or one for each.
              anyOf:
                - $ref: '#/components/schemas/Edge'
                - title: each side
                  type: object
                  required: [x0, x1, y0, y1]
                  properties:
                    x0: {$ref: '#/components/schemas/Edge', title: Edge x0, description: At x = 0.}
                    x1: {$ref: '#/components/schemas/Edge', title: Edge x1, description: At x = length.}
                    y0: {$ref: '#/components/schemas/Edge', title: Edge y0, description: At y = 0.}
                    y1: {$ref: '#/components/schemas/Edge', title: Edge y1, description: At y = width.}
            foundation:
              $ref: '#/components/schemas/FoundationModulus'
              title: Foundation modulus
              description: Winkler's modulus, the pressure per deflection.
              minimum: 0
              default: 0
            method:
              title: Method
              description: |
                A method asked for outside its scope is refused, and never hands over to another.
                - `ritz`: everything rectangular; what `auto` picks.
                - `reciprocal`: isotropic plates, sandwich or solid, in uniform compression; buckling.
              type: string
              enum: [auto, ritz, reciprocal]
              default: auto
            points:
              title: Points
              description: Samples a side in `field` and mode shapes, at least 2; 0 leaves them out.
              type: integer
              minimum: 0
              maximum: 201
              default: 21
        - $ref: '#/components/schemas/AccuracyOptions'

    # ---- Sections

    Section:
      title: Section
      anyOf:
        - $ref: '#/components/schemas/SolidSection'
        - $ref: '#/components/schemas/SandwichSection'
        - $ref: '#/components/schemas/OrthotropicSection'
    SolidSection:
      title: solid
      allOf:
        - type: object
          properties:
            type: {type: string, const: solid}
        - $ref: '#/components/schemas/Sheet'
        - type: object
          properties:
            shear_deformation:
              title: Shear deformation
              description: Mindlin's theory with the factor 5/6, in place of Kirchhoff's.
              type: boolean
              default: false
    SandwichSection:
      title: sandwich
      description: >-
        Equal membrane faces on a shear core (Reissner). With h = core + face, D = E t h² / (2 (1 − ν²))
        and S = G h² / core.
      type: object
      required: [type, face, core]
      properties:
        type: {type: string, const: sandwich}
        face: {$ref: '#/components/schemas/Sheet', title: Each face}
        core: {$ref: '#/components/schemas/Core', title: Core}
    OrthotropicSection:
      title: orthotropic
      description: For the buckling and linear bending of rectangles. Stresses are null.
      x-rectangles-only: true
      type: object
      required: [type, D11, D22, D12, D66]
      properties:
        type: {type: string, const: orthotropic}
        D11:
          $ref: '#/components/schemas/BendingStiffness'
          title: D11
          description: The bending stiffness along x.
          exclusiveMinimum: 0
        D22:
          $ref: '#/components/schemas/BendingStiffness'
          title: D22
          description: The bending stiffness along y.
          exclusiveMinimum: 0
        D12:
          $ref: '#/components/schemas/BendingStiffness'
          title: D12
          description: The coupling stiffness, ν D if isotropic. Smaller in size than √(D11 D22).
        D66:
          $ref: '#/components/schemas/BendingStiffness'
          title: D66
          description: The twisting stiffness, (1 − ν) D / 2 if isotropic.
          exclusiveMinimum: 0
        Sx:
          $ref: '#/components/schemas/ForcePerLength'
          title: Shear stiffness Sx
          description: In the x–z plane. Give both `Sx` and `Sy`, or neither for a plate rigid in shear.
          exclusiveMinimum: 0
        Sy:
          $ref: '#/components/schemas/ForcePerLength'
          title: Shear stiffness Sy
          description: In the y–z plane.
          exclusiveMinimum: 0
    Sheet:
      type: object
      required: [thickness, E, nu]
      properties:
        thickness:
          $ref: '#/components/schemas/LengthProfile'
          title: Thickness
          description: Of the sheet.
          exclusiveMinimum: 0
        E:
          $ref: '#/components/schemas/StressProfile'
          title: Young's modulus
          description: Such as `200 GPa` for steel.
          exclusiveMinimum: 0
        nu:
          $ref: '#/components/schemas/RatioProfile'
          title: Poisson's ratio
          description: Above −1 and at most 0.5.
          exclusiveMinimum: -1
          maximum: 0.5
        strength:
          $ref: '#/components/schemas/Stress'
          title: Strength
          description: The stress allowed. Without it, `strength` is unchecked.
          exclusiveMinimum: 0
        criterion:
          title: Strength criterion
          description: The stress that is held against `strength`. `max-principal` suits glass and silicon.
          type: string
          enum: [von-mises, max-principal]
          default: von-mises
        alpha:
          $ref: '#/components/schemas/Expansion'
          title: Thermal expansion
          description: Required with a temperature load.
    Core:
      type: object
      required: [thickness]
      properties:
        thickness:
          $ref: '#/components/schemas/LengthProfile'
          title: Thickness
          description: Of the core alone.
          exclusiveMinimum: 0
        G:
          $ref: '#/components/schemas/StressProfile'
          title: Shear modulus
          description: Required, unless a rectangle has `Gx` and `Gy`.
          exclusiveMinimum: 0
        Gx:
          $ref: '#/components/schemas/Stress'
          title: Shear modulus Gx
          description: Of a honeycomb in the x–z plane; with `Gy`, in place of `G`.
          exclusiveMinimum: 0
          x-rectangles-only: true
        Gy:
          $ref: '#/components/schemas/Stress'
          title: Shear modulus Gy
          description: Of a honeycomb in the y–z plane.
          exclusiveMinimum: 0
          x-rectangles-only: true
        E:
          $ref: '#/components/schemas/StressProfile'
          title: Young's modulus
          description: Through the thickness, for the check of face wrinkling.
          exclusiveMinimum: 0
        shear_strength:
          $ref: '#/components/schemas/Stress'
          title: Shear strength
          description: For the check of core shear.
          exclusiveMinimum: 0
        cell_size:
          $ref: '#/components/schemas/Length'
          title: Cell size
          description: Of a honeycomb, for the check of face dimpling.
          exclusiveMinimum: 0
        wrinkling_coefficient:
          $ref: '#/components/schemas/Ratio'
          title: Wrinkling coefficient
          description: The factor on the cube root of the face's E and the core's E and G.
          exclusiveMinimum: 0
          default: 0.5

    # ---- Edges

    Edge:
      anyOf:
        - $ref: '#/components/schemas/EdgeName'
        - $ref: '#/components/schemas/EdgeRestraints'
    EdgeName:
      title: named
      description: |
        | Name | transverse | in_plane | rotation |
        |---|---|---|---|
        | `clamped` | fixed | fixed | fixed |
        | `clamped-sliding` | fixed | free | fixed |
        | `pinned` | fixed | fixed | free |
        | `simply-supported` | fixed | free | free |
        | `guided` | free | fixed | fixed |
        | `free` | free | free | free |

        `guided` is a rigid hub that cannot tilt or, on a rectangle, a line of symmetry. A held edge
        cannot lift off. One that deforms in shear cannot twist along itself (a hard support).
      type: string
      enum: [clamped, clamped-sliding, pinned, simply-supported, guided, free]
    EdgeRestraints:
      title: springs
      type: object
      required: [transverse, in_plane, rotation]
      properties:
        transverse:
          $ref: '#/components/schemas/Spring'
          title: Transverse
          description: "Against deflection: `fixed`, `free` or a stiffness per length of edge."
        in_plane:
          $ref: '#/components/schemas/Spring'
          title: In plane
          description: "Against both in-plane motions: `fixed`, `free` or a stiffness per length of edge."
        rotation:
          $ref: '#/components/schemas/RotationSpring'
          title: Rotation
          description: "`fixed`, `free` or a moment per radian and length of edge."

    # ---- Loads

    RoundLoading:
      type: object
      required: [load]
      properties:
        load:
          $ref: '#/components/schemas/RoundLoad'
          title: Load
          description: "`buckling` and `path` scale it by a load factor."
        preload:
          $ref: '#/components/schemas/RoundLoad'
          title: Preload
          description: Applied first and held. Reported deflections include it.
    RoundLoad:
      allOf:
        - $ref: '#/components/schemas/RoundTransverseLoad'
        - $ref: '#/components/schemas/RoundInPlaneLoad'
    RoundTransverseLoad:
      type: object
      properties:
        pressure:
          $ref: '#/components/schemas/StressProfile'
          title: Pressure
          description: Positive downward, which on a shell is external.
        center_force:
          $ref: '#/components/schemas/Force'
          title: Center force
          description: On the center point, or on the hub of a closed hole. Positive downward.
        ring_forces:
          title: Ring forces
          description: Forces spread evenly round circles.
          type: array
          maxItems: 500
          items:
            type: object
            required: [radius, total]
            properties:
              radius: {$ref: '#/components/schemas/Length', title: Radius, description: Of the ring., minimum: 0}
              total: {$ref: '#/components/schemas/Force', title: Total, description: The whole force; positive downward.}
        edge_moment:
          $ref: '#/components/schemas/MomentPerLength'
          title: Edge moment
          description: On the outer edge, positive sagging.
        inner_edge_moment:
          $ref: '#/components/schemas/MomentPerLength'
          title: Inner edge moment
          description: On the edge of the hole, positive sagging.
        temperature_difference:
          $ref: '#/components/schemas/TemperatureProfile'
          title: Temperature difference
          description: The bottom face minus the top face.
    RoundInPlaneLoad:
      type: object
      properties:
        edge_compression:
          $ref: '#/components/schemas/MembraneForce'
          title: Edge compression
          description: On the outer edge, which must not be fixed in plane.
        inner_edge_compression:
          $ref: '#/components/schemas/MembraneForce'
          title: Inner edge compression
          description: On the edge of the hole, which must not be fixed in plane.
        radial_traction:
          $ref: '#/components/schemas/StressProfile'
          title: Radial traction
          description: Force per area, positive outward.
        temperature_rise:
          $ref: '#/components/schemas/TemperatureProfile'
          title: Temperature rise
          description: Of the mid-surface.
    RectangleTransverseLoad:
      type: object
      properties:
        pressure:
          title: Pressure
          description: Positive downward; uniform, or linear from one edge to the other.
          anyOf:
            - $ref: '#/components/schemas/Stress'
            - title: linear in x
              type: object
              required: [x]
              properties:
                x: {$ref: '#/components/schemas/StressPair', title: "At x0, x1", description: At x = 0 and at x = length.}
            - title: linear in y
              type: object
              required: [y]
              properties:
                y: {$ref: '#/components/schemas/StressPair', title: "At y0, y1", description: At y = 0 and at y = width.}
        patches:
          title: Patches
          description: Forces spread evenly over rectangles.
          type: array
          maxItems: 50
          items:
            type: object
            required: [x, y, total]
            properties:
              x: {$ref: '#/components/schemas/Span', title: "x from, to", description: Along the length.}
              y: {$ref: '#/components/schemas/Span', title: "y from, to", description: Along the width.}
              total: {$ref: '#/components/schemas/Force', title: Total, description: The whole force; positive downward.}
    RectangleInPlaneLoad:
      type: object
      description: A membrane field that is taken as given, whatever the edges say of `in_plane`.
      properties:
        compression_x:
          $ref: '#/components/schemas/EdgeCompression'
          title: Compression along x
          description: One value, or its values at y0 and y1.
        compression_y:
          $ref: '#/components/schemas/EdgeCompression'
          title: Compression along y
          description: One value, or its values at x0 and x1.
        shear:
          $ref: '#/components/schemas/MembraneForce'
          title: Shear
          description: Positive shear stretches the diagonal through the origin.
    EdgeCompression:
      anyOf:
        - $ref: '#/components/schemas/MembraneForce'
        - {title: linear, type: array, minItems: 2, maxItems: 2, items: {$ref: '#/components/schemas/MembraneForce'}}
    StressPair: {type: array, minItems: 2, maxItems: 2, items: {$ref: '#/components/schemas/Stress'}}
    Span: {type: array, minItems: 2, maxItems: 2, items: {$ref: '#/components/schemas/Length', minimum: 0}}

    # ---- Options

    UnitSystem:
      title: Units
      description: The system of bare numbers, and of the whole reply.
      type: string
      enum: [SI, mm, inch]
      default: SI
    AccuracyOptions:
      type: object
      properties:
        tolerance:
          $ref: '#/components/schemas/Ratio'
          title: Tolerance
          description: The relative error wanted in the largest deflection and stress, or in load factors.
          minimum: 1.0e-9
          maximum: 1.0e-2
          default: 1.0e-4
        resolution:
          title: Resolution
          description: >-
            Fixes the method's intervals, terms or order, with no extrapolation. Without it the method
            refines to `tolerance`. Each method has a bound of its own.
          type: integer
          minimum: 1
          maximum: 20000
        cross_check:
          title: Cross-check
          description: Also runs every other method that covers the case.
          type: boolean
          default: false
    BendingOptions:
      type: object
      properties:
        theory:
          title: Theory
          description: >-
            `nonlinear` is large deflection (von Kármán). `linear` is one step on the stiffness of the
            preloaded, pretensioned state, which without those is handbook theory.
          type: string
          enum: [nonlinear, linear]
          default: nonlinear
    ModeOptions:
      type: object
      properties:
        modes: {title: Modes, description: How many to give., type: integer, minimum: 1, maximum: 20, default: 3}
    ReferenceOptions:
      type: object
      properties:
        reference_radius:
          $ref: '#/components/schemas/Length'
          title: Reference radius
          description: >-
            Where deflection is read. By default a lone ring force's radius, else the first of center,
            inner edge and outer edge that is not held, else midway.
          minimum: 0
    PathOptions:
      allOf:
        - type: object
          properties:
            until:
              title: Path ends at
              description: One of the two. By default a shell runs until it is inside out, and a plate to factor 1.
              type: object
              properties:
                deflection: {$ref: '#/components/schemas/Length', title: Deflection, description: Not 0.}
                load_factor: {$ref: '#/components/schemas/Ratio', title: Load factor, description: Not 0.}
            at_deflections:
              title: Report at deflections
              description: Each is solved exactly at its first crossing, and given in `at`.
              type: array
              maxItems: 500
              items: {$ref: '#/components/schemas/Length'}
            at_load_factors:
              title: Report at load factors
              description: In place of `at_deflections`.
              type: array
              maxItems: 500
              items: {$ref: '#/components/schemas/Ratio'}
        - $ref: '#/components/schemas/ReferenceOptions'

    # ---- Quantities: a bare number in the system of `units`, or a string with its own unit

    Ratio: {type: number}
    Length: {type: [number, string], x-units: {SI: m, mm: mm, inch: in}}
    Force: {type: [number, string], x-units: {SI: N, mm: N, inch: lbf}}
    Stress: {type: [number, string], x-units: {SI: Pa, mm: MPa, inch: psi}}
    ForcePerLength: {type: [number, string], x-units: {SI: N/m, mm: N/mm, inch: lbf/in}}
    MembraneForce:
      $ref: '#/components/schemas/ForcePerLength'
      description: A force per length. With a stress unit, it is multiplied by the solid thickness or by both faces'.
    MomentPerLength: {type: [number, string], x-units: {SI: N*m/m, mm: N*mm/mm, inch: lbf*in/in}}
    BendingStiffness: {type: [number, string], x-units: {SI: N*m, mm: N*mm, inch: lbf*in}}
    FoundationModulus: {type: [number, string], x-units: {SI: Pa/m, mm: MPa/mm, inch: psi/in}}
    Temperature: {type: [number, string], x-units: {SI: K, mm: K, inch: °F}}
    Expansion: {type: [number, string], x-units: {SI: 1/K, mm: 1/K, inch: 1/°F}}
    Spring:
      type: [number, string]
      minimum: 0
      examples: [fixed, free]
      x-units: {SI: N/m/m, mm: N/mm/mm, inch: lbf/in/in}
    RotationSpring:
      type: [number, string]
      minimum: 0
      examples: [fixed, free]
      x-units: {SI: N*m/m/rad, mm: N*mm/mm/rad, inch: lbf*in/in/rad}

    # ---- Profiles: quantities that may vary with the radius. A rectangle takes one value only.

    RatioProfile:
      anyOf: [$ref: '#/components/schemas/Ratio', $ref: '#/components/schemas/Profile']
    LengthProfile:
      anyOf: [$ref: '#/components/schemas/Length', $ref: '#/components/schemas/Profile']
    StressProfile:
      anyOf: [$ref: '#/components/schemas/Stress', $ref: '#/components/schemas/Profile']
    FoundationProfile:
      anyOf: [$ref: '#/components/schemas/FoundationModulus', $ref: '#/components/schemas/Profile']
    TemperatureProfile:
      anyOf: [$ref: '#/components/schemas/Temperature', $ref: '#/components/schemas/Profile']
    ProfileValue:
      description: A quantity of the same kind as the field.
      type: [number, string]
    Profile:
      description: For round structures only. A field's bounds hold for the whole curve.
      anyOf:
        - title: polynomial
          type: object
          required: [polynomial]
          properties:
            polynomial:
              title: Coefficients
              description: c0 + c1 x + c2 x² and so on, with x = r / radius.
              type: array
              minItems: 1
              maxItems: 31
              items: {$ref: '#/components/schemas/ProfileValue'}
        - title: gaussian
          type: object
          required: [gaussian]
          properties:
            gaussian:
              title: center · exp(−decay (r / radius)²)
              type: object
              required: [center, decay]
              properties:
                center: {$ref: '#/components/schemas/ProfileValue', title: Center, description: The value at r = 0.}
                decay: {$ref: '#/components/schemas/Ratio', title: Decay, description: Negative if it grows outward.}
        - title: table
          type: object
          required: [table]
          properties:
            table:
              title: Rows of r, value
              description: Linear between rows; a repeated r makes a step. It must span the structure.
              type: array
              minItems: 2
              maxItems: 500
              items:
                type: array
                minItems: 2
                maxItems: 2
                prefixItems:
                  - {$ref: '#/components/schemas/Length', title: r, minimum: 0}
                  - {$ref: '#/components/schemas/ProfileValue', title: Value}

    # ---- What every reply says of itself

    Report:
      type: object
      required: [checks, unchecked, warnings, accuracy, units]
      properties:
        checks:
          description: Demand over capacity under `load`, worst first.
          type: array
          items: {$ref: '#/components/schemas/Check'}
        unchecked:
          description: Checks that apply but could not be made, so that silence never reads as a pass.
          type: array
          items:
            type: object
            required: [name, reason]
            properties:
              name: {type: string}
              reason: {type: string}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        accuracy: {$ref: '#/components/schemas/Accuracy'}
        units: {$ref: '#/components/schemas/Units'}
    Check:
      type: object
      required: [name, utilization, basis]
      properties:
        name:
          type: string
          examples: [strength, core-shear, face-wrinkling, face-dimpling, shear-crimping, buckling]
        utilization: {type: number, description: Above 1 fails. It holds no safety factor.}
        basis: {type: string, description: The formula and its coefficient.}
    Warning:
      type: object
      required: [code, message]
      properties:
        code:
          type: string
          description: |
            | Code | When |
            |---|---|
            | `large-deflection` | Linear theory was asked for, and deflection passes half the thickness. |
            | `second-order` | Linear theory was asked for, and in-plane `load` passes a tenth of its critical value. |
            | `membrane-action` | An edge fixed in plane cuts deflection below 0.9 of linear. It must really hold that pull. |
            | `large-rotation` | A slope caused by the load passes 0.3. |
            | `not-shallow` | A slope of the shell itself passes 0.3. |
            | `thick-plate` | A Kirchhoff section is thicker than a tenth of the smallest span. |
            | `thick-faces` | A face is thicker than a sixth of the core. |
            | `yields` | Stress passes `strength`. |
            | `yields-first` | Stress passes `strength` before the critical load. |
            | `snapped-through` | `bending` passed a limit point. |
            | `buckled` | `bending` passed a bifurcation, and followed it. |
            | `unstable` | The returned state would buckle into waves. |
            | `symmetric-only` | The chosen method cannot see modes with waves. |
            | `imperfection-sensitive` | Real shells under pressure fail well below the computed load. |
            | `singular-stress` | The stress under a point force, post or singular corner is infinite, and is left out. |
            | `fewer-modes` | A disc has fewer `modes` than asked for, as those next to shear crimping are not listed. |
            | `corner-left-out` | The stress peaks of a rectangle leave out a corner with an in-plane spring. |
            | `suspicious-units` | For instance E = 200000 in SI, or a thickness above the radius. |
            | `load-on-support` | An edge moment acts on an edge that cannot rotate. |
            | `path-incomplete` | The path was not followed to its end. `critical` stands. |
            | `not-reached` | The path does not get to an entry of `at`. |
            | `methods-disagree` | A cross-check differs by more than the two estimated errors allow. |
            | `tolerance-not-met` | The estimated error is above `tolerance`. |
            | `no-buckling` | No critical load was found. |
        message: {type: string, description: The figure and what to do.}
    Accuracy:
      type: object
      required: [method, estimated_error, unknowns, cross_checks]
      properties:
        method: {type: string, description: The one that gave the reply.}
        estimated_error: {type: number, description: "Relative, of the headline values, from a second and finer solve."}
        unknowns: {type: integer}
        cross_checks:
          description: With `cross_check`, one for each other method that covers the case.
          type: array
          items:
            type: object
            required: [method, value, difference, estimated_error, failure]
            properties:
              method: {type: string}
              value: {type: [number, 'null'], description: Its largest deflection or load factor.}
              difference: {type: [number, 'null'], description: Relative to the reply's own value.}
              estimated_error: {type: [number, 'null'], description: That method's own.}
              failure: {type: [string, 'null'], description: Why it has no value.}
    Units:
      description: The units of the reply's numbers.
      type: object
      required: [system, length, force, stress, force_per_length, moment_per_length, temperature, angle]
      properties:
        system: {$ref: '#/components/schemas/UnitSystem'}
        length: {type: string}
        force: {type: string}
        stress: {type: string}
        force_per_length: {type: string}
        moment_per_length: {type: string}
        temperature: {type: string}
        angle: {type: string}
    Number: {type: [number, 'null']}
    Numbers: {type: array, items: {type: [number, 'null']}}
    Grid: {type: array, description: "Indexed [y][x].", items: {$ref: '#/components/schemas/Numbers'}}
    Surface: {type: string, enum: [top, bottom]}
    CriticalKind: {type: string, examples: [bifurcation, limit-point, shear-crimping]}
    LinearValues:
      description: The same extrema by linear theory, as a handbook gives them.
      type: object
      required: [max_deflection, max_stress]
      properties:
        max_deflection: {$ref: '#/components/schemas/Number'}
        max_stress: {$ref: '#/components/schemas/Number'}

    # ---- Replies for round structures

    RoundBendingReply:
      description: >-
        The state reached by raising the load slowly from zero. Past a limit point it is the first one at
        full load that is stable against symmetric motion; past a perfect plate's buckling load, the one
        buckled downward. Extrema are true ones, not the best sample.
      allOf:
        - type: object
          required: [max_deflection, max_stress, max_tensile_stress, center, inner_edge, edge, reactions, linear,
                     dimensionless, profile]
          properties:
            max_deflection:
              type: object
              required: [value, r]
              properties:
                value: {type: number, description: Signed.}
                r: {type: number}
            max_stress: {$ref: '#/components/schemas/RoundStressPeak', description: Von Mises.}
            max_tensile_stress: {$ref: '#/components/schemas/RoundStressPeak', description: Principal.}
            center: {$ref: '#/components/schemas/Station', description: Null with a hole.}
            inner_edge: {$ref: '#/components/schemas/Station', description: Null without a hole.}
            edge: {$ref: '#/components/schemas/Station'}
            reactions:
              description: Total forces, positive upward.
              type: object
              required: [edge, inner_edge, ring_supports]
              properties:
                edge: {type: number}
                inner_edge: {$ref: '#/components/schemas/Number'}
                ring_supports: {$ref: '#/components/schemas/Numbers'}
            linear: {$ref: '#/components/schemas/LinearValues'}
            dimensionless: {$ref: '#/components/schemas/RoundGroups'}
            profile: {$ref: '#/components/schemas/StationColumns'}
        - $ref: '#/components/schemas/Report'
    RoundBucklingReply:
      allOf:
        - type: object
          required: [critical, snap_through, snap_back, bifurcation, lower_bound, searched_to, reference_radius,
                     dimensionless, modes]
          properties:
            critical:
              description: The first loss of stability, for any number of waves. Null where nothing buckles.
              type: [object, 'null']
              required: [load_factor, load, kind, circumferential_waves]
              properties:
                load_factor: {type: number}
                load: {$ref: '#/components/schemas/RoundLoad', description: The request's load times the factor.}
                kind: {$ref: '#/components/schemas/CriticalKind'}
                circumferential_waves: {type: [integer, 'null'], description: 0 is symmetric; null in crimping.}
            snap_through:
              $ref: '#/components/schemas/LimitPoint'
              description: A shell's first limit point on the symmetric path.
            snap_back:
              $ref: '#/components/schemas/LimitPoint'
              description: Its last. With a negative load factor, the shell stays inverted.
            bifurcation: {$ref: '#/components/schemas/Bifurcation'}
            lower_bound:
              description: The test-based design value, where one applies.
              type: [object, 'null']
              required: [load_factor, source]
              properties:
                load_factor: {type: number}
                source: {type: string}
            searched_to:
              $ref: '#/components/schemas/Number'
              description: The load factor at which a shell's search ended. It goes on to a rotation of 0.5 rad.
            reference_radius: {$ref: '#/components/schemas/Number', description: Where a shell's deflection is read.}
            dimensionless: {$ref: '#/components/schemas/RoundGroups'}
            modes:
              description: Of a flat plate, lowest first. Null for a shell.
              type: [array, 'null']
              items:
                type: object
                required: [load_factor, circumferential_waves, shape]
                properties:
                  load_factor: {type: number}
                  circumferential_waves: {type: [integer, 'null']}
                  shape:
                    description: Scaled to a peak of 1. Null if `points` is 0.
                    type: [object, 'null']
                    required: [r, deflection]
                    properties:
                      r: {type: array, items: {type: number}}
                      deflection: {$ref: '#/components/schemas/Numbers'}
        - $ref: '#/components/schemas/Report'
    RoundPathReply:
      description: A perfect flat plate in compression goes on along its buckled branch.
      allOf:
        - type: object
          required: [limit_points, bifurcation, reference_radius, at, dimensionless, path]
          properties:
            limit_points:
              description: In the order of the path.
              type: array
              items: {$ref: '#/components/schemas/LimitPoint'}
            bifurcation: {$ref: '#/components/schemas/Bifurcation'}
            reference_radius: {type: number, description: Where deflection is read.}
            at:
              description: One for each of `at_deflections` or `at_load_factors`; null where the path misses it.
              type: [array, 'null']
              items:
                type: object
                required: [load_factor, deflection, max_von_mises, center, inner_edge, edge]
                properties:
                  load_factor: {$ref: '#/components/schemas/Number'}
                  deflection: {$ref: '#/components/schemas/Number'}
                  max_von_mises: {$ref: '#/components/schemas/Number'}
                  center: {$ref: '#/components/schemas/Station'}
                  inner_edge: {$ref: '#/components/schemas/Station'}
                  edge: {$ref: '#/components/schemas/Station'}
            dimensionless: {$ref: '#/components/schemas/RoundGroups'}
            path:
              type: object
              required: [load_factor, deflection, max_von_mises, stable]
              properties:
                load_factor: {type: array, items: {type: number}}
                deflection: {type: array, items: {type: number}}
                max_von_mises: {$ref: '#/components/schemas/Numbers'}
                stable:
                  description: Against every number of waves that the method sees.
                  type: array
                  items: {type: boolean}
        - $ref: '#/components/schemas/Report'
    RoundStressPeak:
      type: object
      required: [value, r, surface, excluded_radius]
      properties:
        value: {type: number}
        r: {type: number}
        surface: {$ref: '#/components/schemas/Surface'}
        excluded_radius: {$ref: '#/components/schemas/Number', description: What was left out round a point force or post.}
    LimitPoint:
      type: [object, 'null']
      required: [load_factor, deflection]
      properties:
        load_factor: {type: number}
        deflection: {type: number}
    Bifurcation:
      description: The first one, where it precedes the first limit point.
      type: [object, 'null']
      required: [load_factor, circumferential_waves]
      properties:
        load_factor: {type: number}
        circumferential_waves: {type: [integer, 'null']}
    Station:
      description: The state at one radius. What is infinite there is null.
      type: [object, 'null']
      required: &station-members
        [r, deflection, rotation, radial_displacement, Nr, Nt, Mr, Mt, Q, radial_stress_top, radial_stress_bottom,
         hoop_stress_top, hoop_stress_bottom, von_mises, shear_stress]
      properties:
        r: {type: number}
        deflection: {type: number}
        rotation: {$ref: '#/components/schemas/Number', description: Minus the slope where shear is ignored.}
        radial_displacement: {$ref: '#/components/schemas/Number', description: Positive outward.}
        Nr: {$ref: '#/components/schemas/Number', description: Radial membrane force per length.}
        Nt: {$ref: '#/components/schemas/Number', description: Hoop membrane force per length.}
        Mr: {$ref: '#/components/schemas/Number', description: Radial moment per length.}
        Mt: {$ref: '#/components/schemas/Number', description: Hoop moment per length.}
        Q: {$ref: '#/components/schemas/Number', description: Shear force per length; −q r / 2 in a disc.}
        radial_stress_top: {$ref: '#/components/schemas/Number'}
        radial_stress_bottom: {$ref: '#/components/schemas/Number'}
        hoop_stress_top: {$ref: '#/components/schemas/Number'}
        hoop_stress_bottom: {$ref: '#/components/schemas/Number'}
        von_mises: {$ref: '#/components/schemas/Number', description: Of the worse face.}
        shear_stress: {$ref: '#/components/schemas/Number', description: Transverse; in a sandwich, the core's.}
    StationColumns:
      description: A list for each member of a station. Null if `points` is 0.
      type: [object, 'null']
      required: *station-members
      properties:
        r: {type: array, items: {type: number}}
        deflection: {type: array, items: {type: number}}
        rotation: {$ref: '#/components/schemas/Numbers'}
        radial_displacement: {$ref: '#/components/schemas/Numbers'}
        Nr: {$ref: '#/components/schemas/Numbers'}
        Nt: {$ref: '#/components/schemas/Numbers'}
        Mr: {$ref: '#/components/schemas/Numbers'}
        Mt: {$ref: '#/components/schemas/Numbers'}
        Q: {$ref: '#/components/schemas/Numbers'}
        radial_stress_top: {$ref: '#/components/schemas/Numbers'}
        radial_stress_bottom: {$ref: '#/components/schemas/Numbers'}
        hoop_stress_top: {$ref: '#/components/schemas/Numbers'}
        hoop_stress_bottom: {$ref: '#/components/schemas/Numbers'}
        von_mises: {$ref: '#/components/schemas/Numbers'}
        shear_stress: {$ref: '#/components/schemas/Numbers'}
    RoundGroups:
      description: The groups that handbooks chart, with a the radius and h the thickness at the center or hole.
      type: object
      required: [deflection_over_thickness, pressure, lambda, shear, classical_ratio, buckling_coefficient]
      properties:
        deflection_over_thickness: {$ref: '#/components/schemas/Number', title: w / h}
        pressure: {$ref: '#/components/schemas/Number', title: q a⁴ / (E h⁴)}
        lambda: {$ref: '#/components/schemas/Number', title: Shell parameter λ}
        shear: {$ref: '#/components/schemas/Number', title: D / (S a²)}
        classical_ratio: {$ref: '#/components/schemas/Number', title: Pressure over a whole sphere's critical}
        buckling_coefficient: {$ref: '#/components/schemas/Number', title: Critical N a² / D}

    # ---- Replies for rectangles

    RectangleBendingReply:
      allOf:
        - type: object
          required: [max_deflection, max_stress, max_tensile_stress, center, edge_midpoints, linear, dimensionless, field]
          properties:
            max_deflection:
              type: object
              required: [value, x, y]
              properties:
                value: {type: number, description: Signed.}
                x: {type: number}
                y: {type: number}
            max_stress: {$ref: '#/components/schemas/RectangleStressPeak', description: Von Mises.}
            max_tensile_stress: {$ref: '#/components/schemas/RectangleStressPeak', description: Principal.}
            center: {$ref: '#/components/schemas/RectangleStation'}
            edge_midpoints:
              type: object
              required: [x0, x1, y0, y1]
              properties:
                x0: {$ref: '#/components/schemas/RectangleStation'}
                x1: {$ref: '#/components/schemas/RectangleStation'}
                y0: {$ref: '#/components/schemas/RectangleStation'}
                y1: {$ref: '#/components/schemas/RectangleStation'}
            linear: {$ref: '#/components/schemas/LinearValues'}
            dimensionless: {$ref: '#/components/schemas/RectangleGroups'}
            field:
              description: Evenly spaced samples. Null if `points` is 0.
              type: [object, 'null']
              required: [x, y, deflection, Mx, My, Mxy, Qx, Qy, Nx, Ny, Nxy, von_mises]
              properties:
                x: {type: array, items: {type: number}}
                y: {type: array, items: {type: number}}
                deflection: {$ref: '#/components/schemas/Grid'}
                Mx: {$ref: '#/components/schemas/Grid'}
                My: {$ref: '#/components/schemas/Grid'}
                Mxy: {$ref: '#/components/schemas/Grid'}
                Qx: {$ref: '#/components/schemas/Grid'}
                Qy: {$ref: '#/components/schemas/Grid'}
                Nx: {$ref: '#/components/schemas/Grid'}
                Ny: {$ref: '#/components/schemas/Grid'}
                Nxy: {$ref: '#/components/schemas/Grid'}
                von_mises: {$ref: '#/components/schemas/Grid'}
        - $ref: '#/components/schemas/Report'
    RectangleBucklingReply:
      allOf:
        - type: object
          required: [critical, dimensionless, modes]
          properties:
            critical:
              description: The lowest positive load factor. Null where nothing buckles.
              type: [object, 'null']
              required: [load_factor, load, stress, k, k_alone, kind, half_waves]
              properties:
                load_factor: {type: number}
                load: {$ref: '#/components/schemas/RectangleInPlaneLoad', description: The request's load times the factor.}
                stress: {$ref: '#/components/schemas/PerLoad', description: The critical stresses.}
                k: {$ref: '#/components/schemas/PerLoad', description: N width² / (π² √(D11 D22)) at the critical state.}
                k_alone: {$ref: '#/components/schemas/PerLoad', description: The same with that load acting alone.}
                kind: {$ref: '#/components/schemas/CriticalKind'}
                half_waves: {$ref: '#/components/schemas/HalfWaves'}
            dimensionless: {$ref: '#/components/schemas/RectangleGroups'}
            modes:
              description: Lowest first.
              type: array
              items:
                type: object
                required: [load_factor, half_waves, shape]
                properties:
                  load_factor: {type: number}
                  half_waves: {$ref: '#/components/schemas/HalfWaves'}
                  shape:
                    description: Scaled to a peak of 1. Null if `points` is 0; its lists are empty in crimping.
                    type: [object, 'null']
                    required: [x, y, deflection]
                    properties:
                      x: {type: array, items: {type: number}}
                      y: {type: array, items: {type: number}}
                      deflection: {$ref: '#/components/schemas/Grid'}
        - $ref: '#/components/schemas/Report'
    RectangleStressPeak:
      description: Null for an orthotropic section.
      type: [object, 'null']
      required: [value, x, y, surface, excluded_radius]
      properties:
        value: {type: number}
        x: {type: number}
        y: {type: number}
        surface: {$ref: '#/components/schemas/Surface'}
        excluded_radius: {$ref: '#/components/schemas/Number', description: What was left out round singular corners.}
    RectangleStation:
      description: The state at one point; moments and forces are per length.
      type: object
      required: [deflection, Mx, My, Mxy, Qx, Qy, Nx, Ny, Nxy, von_mises]
      properties:
        deflection: {type: number}
        Mx: {$ref: '#/components/schemas/Number'}
        My: {$ref: '#/components/schemas/Number'}
        Mxy: {$ref: '#/components/schemas/Number', description: −D (1 − ν) ∂²w/∂x∂y.}
        Qx: {$ref: '#/components/schemas/Number', description: ∂Mx/∂x + ∂Mxy/∂y.}
        Qy: {$ref: '#/components/schemas/Number', description: ∂My/∂y + ∂Mxy/∂x.}
        Nx: {$ref: '#/components/schemas/Number'}
        Ny: {$ref: '#/components/schemas/Number'}
        Nxy: {$ref: '#/components/schemas/Number'}
        von_mises: {$ref: '#/components/schemas/Number', description: Of the worse face.}
    PerLoad:
      description: A number for each key of the request's `load`, taken at its most compressed end.
      type: object
      properties:
        compression_x: {$ref: '#/components/schemas/Number'}
        compression_y: {$ref: '#/components/schemas/Number'}
        shear: {$ref: '#/components/schemas/Number'}
    HalfWaves:
      description: Null in crimping, which has no wavelength.
      type: object
      required: [x, y]
      properties:
        x: {type: [integer, 'null']}
        y: {type: [integer, 'null']}
    RectangleGroups:
      description: The groups that handbooks chart, with b the shorter side and h the thickness.
      type: object
      required: [aspect_ratio, deflection_over_thickness, pressure, shear]
      properties:
        aspect_ratio: {$ref: '#/components/schemas/Number', title: Length / width}
        deflection_over_thickness: {$ref: '#/components/schemas/Number', title: w / h}
        pressure: {$ref: '#/components/schemas/Number', title: q b⁴ / (E h⁴)}
        shear: {$ref: '#/components/schemas/Number', title: D / (S b²)}

    # ---- Many cases

    Analysis:
      type: string
      enum: [circular-plate/bending, circular-plate/buckling, circular-plate/path,
             spherical-cap/bending, spherical-cap/buckling, spherical-cap/path,
             shallow-cone/bending, shallow-cone/buckling, shallow-cone/path,
             rectangular-plate/bending, rectangular-plate/buckling]
    AnyRequest:
      description: A request of the analysis that `solve` names.
      anyOf:
        - $ref: '#/components/schemas/CircularPlateBendingRequest'
        - $ref: '#/components/schemas/CircularPlateBucklingRequest'
        - $ref: '#/components/schemas/CircularPlatePathRequest'
        - $ref: '#/components/schemas/SphericalCapBendingRequest'
        - $ref: '#/components/schemas/SphericalCapBucklingRequest'
        - $ref: '#/components/schemas/SphericalCapPathRequest'
        - $ref: '#/components/schemas/ShallowConeBendingRequest'
        - $ref: '#/components/schemas/ShallowConeBucklingRequest'
        - $ref: '#/components/schemas/ShallowConePathRequest'
        - $ref: '#/components/schemas/RectangularPlateBendingRequest'
        - $ref: '#/components/schemas/RectangularPlateBucklingRequest'
    AnyReply:
      description: The reply of the analysis that `solve` names.
      anyOf:
        - $ref: '#/components/schemas/RoundBendingReply'
        - $ref: '#/components/schemas/RoundBucklingReply'
        - $ref: '#/components/schemas/RoundPathReply'
        - $ref: '#/components/schemas/RectangleBendingReply'
        - $ref: '#/components/schemas/RectangleBucklingReply'
    DottedFields:
      description: Request fields by dotted path, each a query parameter of its own.
      type: object
      additionalProperties: {type: [string, number, boolean]}
    Selection:
      description: Dotted reply paths. Each analysis has a default.
      type: array
      maxItems: 200
      items: {type: string}
    SelectedValues:
      description: The selected values by path. Null without `select`.
      type: [object, 'null']
      additionalProperties: true
    SelectedReply:
      description: What a solver route gives in JSON with `select`, in place of its whole reply.
      type: object
      required: [values, warnings]
      properties:
        values: {$ref: '#/components/schemas/SelectedValues'}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Warning'}
    BatchRequest:
      type: object
      required: [solve, cases]
      properties:
        solve: {$ref: '#/components/schemas/Analysis'}
        cases:
          description: In a batch, `points` defaults to 0.
          type: array
          maxItems: 100000
          items: {$ref: '#/components/schemas/AnyRequest'}
        select: {$ref: '#/components/schemas/Selection'}
    BatchReply:
      type: object
      required: [results]
      properties:
        results:
          type: array
          items:
            type: object
            required: [ok, result, values, warnings, error]
            properties:
              row: {type: integer, description: Only for a case that was a row of a CSV table.}
              ok: {type: boolean}
              result:
                description: The whole reply, without `select`.
                anyOf: [$ref: '#/components/schemas/AnyReply', type: 'null']
              values: {$ref: '#/components/schemas/SelectedValues'}
              warnings:
                type: array
                items: {$ref: '#/components/schemas/Warning'}
              error:
                anyOf: [$ref: '#/components/schemas/Problem', type: 'null']
    SweepRequest:
      type: object
      required: [solve, request, vary]
      properties:
        solve: {$ref: '#/components/schemas/Analysis'}
        request: {$ref: '#/components/schemas/AnyRequest'}
        vary:
          description: Values by dotted request path. The last name varies fastest; at most 100,000 cases in all.
          type: object
          additionalProperties:
            anyOf:
              - {title: list, type: array, items: {}}
              - title: range
                description: Evenly spaced, with both ends.
                type: object
                required: [from, to, count]
                properties:
                  from: {type: [number, string]}
                  to: {type: [number, string]}
                  count: {type: integer, minimum: 1}
                  scale: {type: string, enum: [linear, log], default: linear}
        select: {$ref: '#/components/schemas/Selection'}
    SweepReply:
      type: object
      required: [columns, units, rows]
      properties:
        columns:
          description: The varied paths, the selected ones, `warnings` and `error`.
          type: array
          items: {type: string}
        units:
          description: Of each column; empty where it has none.
          type: array
          items: {type: string}
        rows:
          description: A row's `warnings` is a list of codes, and its `error` is a sentence or null.
          type: array
          items: {type: array, items: {}}
    SizeRequest:
      type: object
      required: [solve, request, vary, between, target]
      properties:
        solve: {$ref: '#/components/schemas/Analysis'}
        request: {$ref: '#/components/schemas/AnyRequest'}
        vary: {type: string, description: The dotted path of a number in the request.}
        between:
          description: The ends of the search.
          type: array
          minItems: 2
          maxItems: 2
          items: {type: [number, string]}
        target:
          description: One dotted reply path and the value wanted there. Deflection is compared by magnitude.
          type: object
          minProperties: 1
          maxProperties: 1
          additionalProperties: {type: [number, string]}
        select: {$ref: '#/components/schemas/Selection'}
    SizeReply:
      type: object
      required: [value, unit, values, result]
      properties:
        value: {type: number, description: The input that meets the target.}
        unit: {type: string, description: "That of `value`, in the request's system."}
        values: {$ref: '#/components/schemas/SelectedValues'}
        result: {$ref: '#/components/schemas/AnyReply'}

    # ---- The service

    Job:
      type: object
      required: [id, status, progress]
      properties:
        id: {type: string}
        status: {type: string, enum: [queued, running, done, failed, cancelled]}
        progress:
          description: In cases.
          type: object
          required: [done, total]
          properties:
            done: {type: integer}
            total: {type: integer}
    Health:
      type: object
      required: [status, version]
      properties:
        status: {type: string, const: ok}
        version: {type: string}
    Problem:
      description: RFC 9457, with every fault of the request at once.
      type: object
      required: [type, title, status, code, detail, errors]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        code: {type: string, description: That of the first error.}
        detail: {type: string}
        errors:
          type: array
          maxItems: 100
          items:
            type: object
            required: [pointer, code, detail]
            properties:
              pointer: {type: string, description: A JSON pointer into the request; empty if no one field is at fault.}
              code:
                type: string
                examples: [missing, unknown-field, out-of-range, wrong-unit, conflict, unsupported, mechanism,
                           past-limit, not-converged, time-limit]
              detail: {type: string, description: Names the field and the remedy.}
        ends:
          description: Only where sizing fails, with `target-not-between` or `target-in-jump`.
          type: array
          items:
            type: object
            required: [value, reached]
            properties:
              value: {type: number, description: The input at this end.}
              reached: {$ref: '#/components/schemas/Number', description: The target's quantity there.}
