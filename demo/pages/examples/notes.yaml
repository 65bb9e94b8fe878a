# DataSync posts a note when its data has stopped changing,
# and keeps the note's status up to date.
additionalDataSource:
  - { src: /api/notes, path: ~~.notes, blocking: true }

renderView:
  - { type: Switch, content: ~~.notes, singleOption: { load: note } }
  - type: button
    content: Add a note
    actions:
      - { what: setData, on: click, path: ~~.newId, value: { $expr: 'uuid()' } }
      - what: addData
        on: click
        path: ~~.notes
        value:
          id: ~~.newId
          submission_url: { $expr: "'/api/notes/' + ~~.newId" }
          data: { title: '', text: '' }

templates:
  note:
    type: div
    attributes: { class: note }
    content:
      - { type: DataSync, path: '~', idleDelay: 600, maxRetries: 3 }
      - type: TextField
        label: Title
        dataLocation: ~.data.title
      - type: TextAreaField
        label: Text
        dataLocation: ~.data.text
      - type: div
        attributes: { class: row }
        content:
          - type: small
            attributes: { class: ~.status.type, role: status }
            content: ~.status.message
          - type: button
            content: Delete
            actions:
              - what: submitData
                on: click
                url: ~.submission_url
                httpMethod: delete
                data: {}
                onSuccess: [{ what: removeData, target: currentTemplateData }]
