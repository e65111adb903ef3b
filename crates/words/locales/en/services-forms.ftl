## A lost phone

lost-title = My phone is lost
lost-summary = Bar your SIM, so that nobody else can use it.
lost-lead = Bar your SIM now, so that nobody else can use it. You need no SMS for this.
lost-whatever-the-credit = We bar your SIM even though your credit does not cover the fee. Your next top-up settles the rest.
lost-bar-now = Bar the SIM now
lost-what-happens = What the bar does
lost-no-costs = No calls, SMS or data
lost-no-costs-text = Only emergency calls still work.
lost-signed-out = All other devices are signed out
lost-signed-out-text = The SIM gets no more codes. This device stays signed in.
lost-kept = You keep your number
lost-kept-text = Your package or contract runs on, and you can order a new SIM right away.
lost-done = We have your order to bar { $number }.
lost-barred = Your SIM is barred
lost-asked = Your SIM is being barred
lost-asked-title = The network has not confirmed it yet
lost-asked-text = The bar holds with us from now on, and the SIM gets no more codes. Until the network confirms it, the SIM may still work. We keep asking until it does.
lost-undoes = The bar also undoes this
lost-undoes-text = It was set up lately with nothing but this SIM as proof, so a thief could have done it.
lost-undoes-password = The password is removed.
lost-undoes-email = The email address { $address } is removed.
lost-undoes-link = { $number } loses access to this line.
lost-keep-email = That address is mine: keep it
lost-way-in = Signing in without the SIM
lost-way-in-password = With this line’s password.
lost-way-in-email = With a code by email to { $address }.
lost-way-in-none = There is no password or email address for that. Contact us: once we know that it is you, we give you a password.
lost-barred-summary = Order a new SIM, or lift the bar.
lost-barred-lead = If the phone was stolen, report it to the police too.
lost-check = Was all of this you?
lost-check-text = Whoever had your phone could order in your name. The bar undoes no order, so stop what is not yours.
lost-check-orders = Recent orders
lost-withdraw = Cancel this order
lost-withdrawn = The order is cancelled, and any fee is refunded.
lost-withdraw-late = This order can no longer be cancelled here. If it was not yours, contact us before you lift the bar.
lost-tell-us = Not yours? Contact us before you lift the bar.
lost-next = Get going again
lost-found = Phone found, or new SIM here?
lost-found-text = Lift the bar with your password or a code by email.
lost-ask-manager = Whoever manages your company’s lines can lift the bar.

## Handing in

hand-in-title = Hand it in
hand-in-hint = A JPEG, PNG or PDF of at most { $most }.
hand-in-privacy = We store the file encrypted, and delete it once we have checked it.
hand-in-action = Send for checking
hand-in-done = Thank you. We will check it and let you know.
hand-in-open-already = We are still checking what you sent before. There is nothing to do.
hand-in-missing = Choose a file.
hand-in-too-large = The file is larger than { $most }. Choose a smaller one.
invalid-document = The file is not a JPEG, PNG or PDF. Choose another.

service-registration = SIM registration
service-registration-summary = Tells us whose SIM this is.
registration-lead = In Austria, every SIM must be registered to a person. Until then it cannot be topped up.
registration-on-file = Your SIM is registered. There is nothing to do.
registration-name = Full name
registration-name-hint = As it stands on your ID.
registration-born = Date of birth
registration-document = Photo ID
invalid-name = Enter a name, and shorten it if it is very long.
invalid-born = Enter your date of birth, with day, month and year.

service-tie = Proof of your tie to Austria
service-tie-summary = For using your phone in the EU as at home.
tie-lead = With a proven tie to Austria, you use your phone in the EU as at home. Without one, surcharges apply there.
tie-register-first = Register your SIM first. Then you can hand in the proof.
tie-on-file = Your tie to Austria is proven. There is nothing to do.
tie-due = We need new proof by { $on }.
tie-kind = What ties you to Austria
tie-kind-missing = Choose what ties you to Austria.
tie-by-residence = Residence
tie-by-job = Job
tie-by-studies = Studies
tie-by-company-seat = Company seat
tie-document = Document that shows it

## Payout

service-payout = Payout of your credit
service-payout-summary = Once the line is deactivated.
payout-lead = For { $months } months after deactivation, we send paid credit to your bank account for a fee of { $fee }. Bonus credit is not paid out.
payout-until = Until { $on }
payout-sum = What you get
payout-fee = Fee
payout-forfeited = Bonus and fractions of a cent
payout-sent = We send you
payout-account = Your bank account
payout-holder = Account holder
payout-iban-hint = Of an account in the SEPA area. An Austrian one starts with AT and has 20 characters.
payout-check = Check the account. A transfer cannot be called back.
payout-ordered = We will send { $amount } to your account.
invalid-iban = This is not the IBAN of an account in the SEPA area. Check it character by character.
invalid-account-holder = Enter the account holder’s name, in at most 70 characters.

## Change to a contract

postpaid-lead = For companies: you keep your number, and pay by a monthly invoice.
postpaid-tariff = Tariff
postpaid-activation = Once, from your credit
postpaid-monthly = Each month
postpaid-yearly = Each year, in advance
postpaid-option = { $months } months free, then { $fee } a month until cancelled
postpaid-what-changes = What changes at once
postpaid-package-ends = { $package } ends, with all that is left of it.
postpaid-credit = Your credit pays the activation fee. Paid credit that is left counts towards your invoices; bonus credit is forfeited.
postpaid-your-company = Your company
postpaid-stays-in-company = The line stays with your company, which gets its invoices.
postpaid-company = Company name
postpaid-vat-id = VAT number
postpaid-vat-id-hint = If the company has one.
postpaid-bonus-forfeited = Bonus credit forfeited
postpaid-credit-carried = Credit towards invoices
postpaid-done = Your line is now on { $tariff }.
invalid-company = Enter the company’s name, in at most 120 characters.
invalid-vat-id = Enter a VAT number of at most 20 characters, or none.

## Spending limit

service-spending-limit = Spending limit for data abroad
service-spending-limit-summary = Stops data abroad before it gets expensive.
spending-limit-lead = Data abroad stops when its cost in a calendar month reaches the limit. We warn you before that.
spending-limit-left = Left until the stop
spending-limit-of = of { $limit }
spending-limit-spent = Spent this month
spending-limit-limit = Limit
spending-limit-none = None this month
spending-limit-anew = Starts anew on
spending-limit-next = New limit
spending-limit-add-ons = Fees for add-ons do not count towards it.
spending-limit-to-add-ons = See the add-ons
spending-limit-stopped = Data abroad is stopped
spending-limit-stopped-text = You have reached this month’s limit. Calls and SMS go on working.
spending-limit-ask-manager = Whoever manages your company’s lines can let you go on.
spending-limit-go-on = Go on using data
spending-limit-go-on-lead = Going on is free. The data that you then use abroad is charged as before.
spending-limit-raised = You can use data abroad again.

## Unlocking a phone

unlock-lead = So that a phone from us also takes other operators’ SIMs.
unlock-ask = Ask for a quote
unlock-ask-text = We tell you the price, which is at most { $most }. You pay only if you accept it.
unlock-imei-hint = The phone’s 15 digits. Dial *#06# to see them.
unlock-asked = We have your request, and will send you a quote.
unlock-requests = Your requests
unlock-see-quote = See the quote
unlock-quote = Our quote
unlock-quote-lead = If you accept it, we unlock your phone. If not, there is nothing to do.
unlock-no-quote = This quote is not open. Your orders show those that are.
unlock-ordered = We will unlock your phone and let you know.
invalid-imei = This is not an IMEI. Check its 15 digits.
