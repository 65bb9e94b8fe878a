# The fields and their rules come from the server, as a JSON Schema.
renderView:
  - { type: DataSource, src: /api/apiaries/schema, path: ~~.schema, statusPath: ~~.load }
  - { type: p, attributes: { class: error, role: alert }, content: ~~.load.error,
      actions: [{ what: hide, when: ~~.load.error, isEmpty: true }] }
  - type: DataForm
    dataLocation: ~~.apiary
    url: /api/apiaries
    actions: [{ what: hide, when: ~~.schema, isEmpty: true }]
    onSuccess: [{ what: showToast, message: Your bees are registered. }]
    content:
      - { type: SchemaFields, schema: ~~.schema, fields: { notes: { type: TextAreaField } } }
      - { type: button, content: Register }

data:
  apiary: { hives: [{}] }
