data:
  name: Sourdough
  size: m
  extras: [seeds]
  tags: [rye]
  lines: [{ item: Flour }, { item: Salt }]
  chosen: [2]
  loaves:
    - { id: 1, name: Baguette, price: 1.2 }
    - { id: 2, name: Rye, price: 3.4 }
    - { id: 3, name: Brioche, price: 4.1 }
    - { id: 4, name: Focaccia, price: 2.8 }
renderView:
  - type: form
    content:
      - { type: h2, content: Order }
      - { type: TextField, label: Name, dataLocation: ~~.name, help: As it stands on the label. }
      - type: EmailField
        label: Email
        dataLocation: ~~.email
        placeholder: you@example.com
        errors: [{ when: ~~.email, isEmpty: true, message: Give an address. }]
      - { type: SelectField, label: Size, dataLocation: ~~.size, options: [{ value: m, label: Medium }] }
      - { type: DateField, label: Day, dataLocation: ~~.day }
      - { type: TextAreaField, label: Notes, dataLocation: ~~.notes }
      - { type: CheckBoxField, label: Extras, dataLocation: ~~.extras, options: [seeds, olives] }
      - { type: button, attributes: { id: send }, content: Send }
      - ' '
      - { type: button, attributes: { type: button }, content: Cancel }
  - type: section
    content:
      - { type: CheckBoxField, controlType: radio, label: Crust, dataLocation: ~~.size, options: [m, l] }
      - { type: Input, inputType: range, label: Bake, dataLocation: ~~.bake }
      - { type: Input, inputType: file, label: Photo, dataLocation: ~~.photo }
      - { type: Input, inputType: color, label: Ribbon, dataLocation: ~~.ribbon }
      - { type: TextField, label: Code, dataLocation: ~~.name, inputAttributes: { disabled: true } }
      - { type: AutocompleteField, label: Tags, dataLocation: ~~.tags, multiple: true, src: /tags }
      - type: Repeater
        dataLocation: ~~.lines
        content: { type: TextField, label: Item, dataLocation: ~.item }
  - type: section
    content:
      - type: DataTable
        caption: Loaves
        content: ~~.loaves
        pageSize: 3
        selectionPath: ~~.chosen
        columns: [{ label: Name, field: name, sortable: true }, { label: Price, field: price, sortable: true }]
      - type: Steps
        steps: [{ title: Bread, content: Pick one. }, { title: Pickup, content: Say when. }, { title: Pay }]
      - type: Tabs
        tabs:
          - { attributes: { eventKey: a, title: Today }, content: { type: p, content: Fresh at six. } }
          - { attributes: { eventKey: b, title: Tomorrow }, content: Closed. }
      - { type: BsAlert, attributes: { variant: success, dismissible: true }, content: The oven is hot. }
      - type: BsButton
        attributes: { id: ask }
        content: Discard
        actions: [{ what: setData, on: click, path: ~~.name, value: '', confirm: 'Discard this order?' }]
      - ' '
      - type: button
        attributes: { id: toast }
        content: Save
        actions: [{ what: showToast, on: click, message: Saved. }]
