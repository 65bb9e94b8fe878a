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
        dataLocation: ~.data.title
        placeholder: Title
        inputAttributes: { aria-label: Title }
      - type: TextAreaField
        dataLocation: ~.data.text
        placeholder: Write something
        inputAttributes: { aria-label: Text }
      - type: div
        attributes: { class: row }
        content:
          - type: small
            attributes: { class: ~.status.type, role: status }
            content: ~.status.message
          - type: button
            attributes: { class: quiet }
            content: Delete
            actions:
              - what: submitData
                on: click
                url: ~.submission_url
                httpMethod: delete
                data: {}
                refreshAppOnResponse: false
              - { what: removeData, on: response, target: currentTemplateData }
