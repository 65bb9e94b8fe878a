renderView:
  - { type: TextField, label: Name, dataLocation: ~~.name }
  - type: button
    content: Save
    actions:
      - { what: submitData, on: click, url: ~~.saveUrl, data: { name: ~~.name }, updateOnlyData: true, updateDataAtLocation: ~~.reply }
  - { type: output, content: ~~.reply.message }
