## What each service is: a summary for the list, the lead of its page, its free way, and its field

service-puk-summary = Unlocks your SIM after three wrong PINs.
service-call-forwarding-summary = Sends your calls to another number. Free on your phone.
service-bar-line-summary = Stops all use of your SIM.
service-sim-unlock-summary = Opens a phone for other networks.
service-to-postpaid-summary = A monthly invoice for your company instead of credit.

service-voicemail-off-summary = Callers no longer reach your voicemail. Free on your phone.
service-voicemail-off-about = Calls that you do not take no longer go to your voicemail.
service-voicemail-off-free = Dial this on your phone. It also ends any forwarding for busy, no answer and unreachable:
service-voicemail-off-lift = Turn voicemail on

service-bar-roaming-summary = No use abroad.
service-bar-roaming-about = Your SIM no longer works abroad, except for emergency calls.
service-bar-roaming-free = If only data worries you, turn off data roaming in your phone’s settings.

service-bar-data-summary = No mobile data.
service-bar-data-about = Your SIM no longer uses mobile data. Calls, SMS and Wi-Fi go on working.
service-bar-data-free = Turn off mobile data in your phone’s settings.

service-bar-payments-summary = No paying with your phone number.
service-bar-payments-about = Nothing more can be bought through your phone number, such as parking or tickets.

service-bar-premium-summary = No calls or SMS to premium numbers.
service-bar-premium-about = Premium numbers, such as those that start with 0900, can no longer be called or texted.

service-customer-password-summary = The word that our hotline asks for.
service-customer-password-about = Our hotline asks for this word to be sure that it is you.
service-customer-password-free = The password for this portal is another one. You change it for free in your settings.
service-customer-password-label = New hotline password
service-customer-password-hint = Choose something that you can say on the phone. Capitals do not matter. We never show it again.
service-customer-password-invalid = Enter a hotline password of at most 60 characters.

service-sim-swap-summary = A new SIM by post, with the same number.
service-sim-swap-about = We send you a new SIM. Your number and all that you have booked stay; the old SIM stops working.

service-esim-summary = Your number on a phone without a card.
service-esim-about = We issue a new eSIM profile for your number, and tell you when it is ready.
service-esim-label = Device
service-esim-hint = Its EID, which most phones show when you dial *#06#.
service-esim-invalid = Enter which device the profile is for, in at most 200 characters.

service-loan-phone-summary = A phone while yours is away.
service-loan-phone-about = We send you a phone on loan. You get the deposit back when you return it.

service-paper-statement-summary = A month’s calls, SMS and data.
service-paper-statement-about = We print a month’s itemised statement and send it by post.
service-paper-statement-free = Downloading a statement is always free.
service-paper-statement-label = Month
service-paper-statement-invalid = Choose one of the months.

service-balance-letter-summary = Your credit, in writing.
service-balance-letter-about = We confirm your present credit in a letter.
service-balance-letter-free = The overview shows your credit, and you can print it.

service-account-overview-summary = A month’s payments and charges.
service-account-overview-about = We print a month’s payments and charges and send them by post.
service-account-overview-free = Your statements show the same, and downloading them is free.
service-account-overview-label = Month
service-account-overview-invalid = Choose one of the months.

service-invoice-copy-summary = An invoice once more, by post.
service-invoice-copy-about = We print an invoice again and send it by post.
service-invoice-copy-free = Downloading statements and a contract’s invoices is free.
service-invoice-copy-label = Invoice
service-invoice-copy-hint = Its number or its date.
service-invoice-copy-invalid = Enter the invoice’s number or date, in at most 200 characters.

service-warranty-copy-summary = The receipt for a phone bought from us.
service-warranty-copy-about = We print the receipt for a phone that you bought from us again, and send it by post.
service-warranty-copy-label = Phone
service-warranty-copy-hint = Its model, and about when you bought it.
service-warranty-copy-invalid = Enter which phone it is, in at most 200 characters.

service-porting-info-summary = What a change of operator means for you.
service-porting-info-about = We tell you what it means to take your number to another operator. This ends nothing.

service-porting-summary = Keep your number at another operator.
service-porting-about = We hand your number over to your new operator. After that, it no longer works with us.
service-porting-label = New operator
service-porting-hint = The one that you have signed up with.
service-porting-invalid = Enter your new operator’s name, in at most 200 characters.

service-dunning-stop-summary = No reminders while a claim is being settled.
service-dunning-stop-about = We send no reminders while a claim is being settled. If the claim was wrong, you get any fee for this back.
service-dunning-stop-label = File number at RTR
service-dunning-stop-hint = Only if the regulator is arbitrating. The pause is free then.
service-dunning-stop-invalid = Enter a file number of at most 200 characters, or none.
