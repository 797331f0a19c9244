openapi: 3.1.0
info:
  title: plated
  version: 1.0.0
paths: {}
