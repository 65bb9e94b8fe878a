# One record in three steps. It is kept in the browser until the server has taken it.
renderView:
  type: DataForm
  dataLocation: ~~.stall
  url: /api/stalls
  onSuccess:
    - { what: setData, path: ~~.stall, value: ~~.blank }
    - { what: setData, path: ~~.step, value: 0 }
    - { what: focus, selector: '[name=title]' }
    - { what: showToast, message: Your stall is booked. }
  content:
    - { type: Draft, key: market-stall }
    - type: Steps
      dataLocation: ~~.step
      steps:
        - title: Your stall
          content:
            - { type: TextField, label: Name of the stall, dataLocation: ~.title, help: It goes on the market's map.,
                inputAttributes: { required: true } }
            - { type: EmailField, label: Email, dataLocation: ~.email, inputAttributes: { required: true } }
            - { type: CheckBoxField, dataLocation: ~.cooks, options: [{ label: We cook on site, value: true }] }
        - title: Cooking
          actions: [{ what: hide, when: ~.cooks, isNot: true }]
          content:
            - { type: SelectField, label: Heat, dataLocation: ~.heat, options: [Charcoal, Electricity, Gas],
                inputAttributes: { required: true } }
            - { type: FileField, label: Hygiene certificate, dataLocation: ~.certificate, help: A file of up to 900 kB. }
        - title: What you sell
          content:
            type: Repeater
            dataLocation: ~.goods
            newItem: {}
            min: 1
            max: 5
            content:
              - { type: TextField, label: Product, dataLocation: ~.name, inputAttributes: { required: true } }
              - { type: NumberField, label: Price in euros, dataLocation: ~.price, storageFormat: number,
                  inputAttributes: { required: true, min: 0, step: 0.01 } }

data:
  stall: &blank { goods: [{}] }
  blank: *blank
