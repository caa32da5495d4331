schema:
  - ${SEOLGYE_URL:http://127.0.0.1:3000}/graphql:
      headers:
        Authorization: Bearer ${KEY}
documents: operations.graphql
generates:
  generated/:
    preset: client
    config:
      documentMode: string
      enumsAsTypes: true
      useTypeImports: true
      strictScalars: true
      # Strings all, so that no won or digit of a rate is lost to a float.
      scalars:
        Won: string
        Rate: string
        LocalDate: string
        Instant: string
        Base64: string
