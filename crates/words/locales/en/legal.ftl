legal-label = Legal
legal-imprint = Imprint
legal-privacy = Privacy
legal-accessibility = Accessibility
legal-more = Further information

legal-publisher = Owner and publisher
legal-controller = Who is responsible
legal-contact = Who to tell
legal-name = Name
legal-address = Address
legal-phone = Phone
legal-email = Email
legal-register = Company register
legal-vat-id = VAT number

legal-arbitration = If we cannot agree
legal-arbitration-text = Please come to us first. After that you can turn, free of charge, to the conciliation body of the regulator, Rundfunk und Telekom Regulierungs-GmbH (RTR) in Vienna.

legal-data = What we store, and why
legal-data-text = Your name, number and contact details, your credit, orders and payments, and for each call, message and data connection its time, size, country and the other number. We need these to carry out our contract with you and to meet the law. We never store what you say, write or visit. If you pay by card, only the payment provider sees its number.
legal-kept = For how long
legal-kept-text = The other number is removed from a record once it is paid and { $months } months have passed with no dispute. Money entries and invoices are kept for at least { $years } years. A document that you hand in is deleted as soon as we have checked it.
legal-cookies = Cookies
legal-cookies-text = Only those that the portal needs: for your sign-in, your language, protection against forged forms and guessed passwords, and the message after a form. There is no tracking, and no page loads anything from elsewhere.
legal-rights = Your rights
legal-rights-text = You can download all your data in the settings. You can ask us to correct or delete data, or to limit its use, and you can complain to the Austrian Data Protection Authority.

legal-standard = What you can expect
legal-standard-text = The portal is built to meet WCAG 2.2, level AA. Every page works by keyboard, without JavaScript, and at 320 pixels of width. Charts have their figures as text, and PDFs are tagged. This is checked with automated tools; there has been no independent audit.
legal-barriers = If something is in your way
legal-barriers-text = Tell us which page it was and what happened, and we will give you the information another way. You can also turn to the Sozialministeriumservice, which supervises accessibility in Austria.
