# The texts, plurals, numbers and dates follow the nearest
# lang, and the layout follows dir.
renderView:
  type: div
  attributes: { lang: ~~.language, dir: { $expr: "~~.language == 'ar' ? 'rtl' : 'ltr'" } }
  content:
    - type: CheckBoxField
      controlType: radio
      label: { $t: language }
      dataLocation: ~~.language
      options:
        - { value: en, label: { type: span, attributes: { lang: en }, content: English } }
        - { value: ar, label: { type: span, attributes: { lang: ar }, content: العربية } }
    - type: DataForm
      dataLocation: ~~.booking
      url: /api/suppers
      onSuccess: [{ what: showToast, message: { $t: booked } }]
      content:
        - load: part
          with: { title: { $t: supper }, note: { $t: when, day: ~~.day } }
          fill:
            fields: { type: EmailField, label: { $t: email }, dataLocation: ~.email, inputAttributes: { dir: ltr } }
        - load: part
          with: { title: { $t: guests }, note: { $expr: "t('seats', { count: count(~.guests) })" } }
          fill:
            fields:
              type: Repeater
              dataLocation: ~.guests
              min: 1
              content: { type: TextField, label: { $t: name }, dataLocation: ~.name, inputAttributes: { dir: auto } }
        - { type: button, content: { $expr: "t('book', { total: count(~.guests) * ~~.price })" } }

templates:
  part:
    - { type: h3, content: ~.title }
    - { type: p, attributes: { class: muted, role: status }, content: ~.note }
    - { type: Outlet, name: fields }

typeDefaults:
  Input: { inputAttributes: { required: true } }

translations:
  en:
    language: Language
    supper: Harvest supper
    when: 'On {day, date, full}'
    email: Email
    guests: Guests
    seats: '{count, plural, one {# seat} other {# seats}}'
    name: Name
    book: 'Book for {total, number, ::currency/EUR}'
    booked: Your seats are booked.
    rj.required: This is needed for the booking.
    rj.email: Give an address with an @ in it.
    rj.notSent: The booking was not sent. Please try again.
    rj.add: Add a guest
    rj.remove: Remove
    rj.moveUp: Move up
    rj.moveDown: Move down
    rj.row: 'Guest {number}'
    rj.close: Close
  ar:
    language: اللغة
    supper: عشاء الحصاد
    when: 'يوم {day, date, full}'
    email: البريد الإلكتروني
    guests: الضيوف
    seats: '{count, plural, one {مقعد واحد} two {مقعدان} few {# مقاعد} many {# مقعدًا} other {# مقعد}}'
    name: الاسم
    book: 'احجز مقابل {total, number, ::currency/EUR}'
    booked: تم حجز مقاعدك.
    rj.required: هذا الحقل مطلوب للحجز.
    rj.email: أدخل عنوان بريد إلكتروني صحيحًا.
    rj.notSent: لم يُرسل الحجز. يرجى المحاولة مرة أخرى.
    rj.add: إضافة ضيف
    rj.remove: إزالة
    rj.moveUp: نقل لأعلى
    rj.moveDown: نقل لأسفل
    rj.row: 'الضيف {number}'
    rj.close: إغلاق

data: { language: en, day: '2027-09-25', price: 18.5, booking: { guests: [{}] } }
