## Notices from the portal and the desk

account-password-changed-title = New password
account-password-changed = The password for your portal has been changed. Not you? Please contact us at once.
account-email-changed-title = Email address changed
account-email-changed = The email address for your line has been changed. Not you? Please contact us at once.
account-line-shared-title = Line added
account-line-shared = Your line has been added to another sign-in. The settings show which, and let you end that.
account-token-created-title = New read-only token
account-token-created = A read-only token has been made for your line. You can revoke it in the settings.
account-full-numbers-declared-title = Numbers in full
account-full-numbers-declared = From the next billing period, your itemised statement shows numbers in full.
account-handed-in-title = We have your request
account-handed-in = Your request has reached us. You can follow it in the portal under Services.
account-quote-ready-title = Our quote is ready
account-quote-ready = We have a price for unlocking your phone. You can accept it in the portal under Services.
account-case-done-title = Done
account-case-done = Your request has been dealt with. The portal has the details under Services.
account-case-failed-title = Not carried out
account-case-failed = We could not do what you asked. The portal gives the reason under Services.
account-bar-delayed-title = The bar is not yet confirmed
account-bar-delayed = The network could not bar your SIM yet. The bar holds with us, and the SIM gets no codes. We keep trying, and our staff have been told.
account-auto-top-up-set-title = Automatic top-up set
account-auto-top-up-set = Automatic top-up was set up or changed for your line. If that was not you, switch it off in the portal.
account-card-declined-title = Card declined
account-card-declined = Your card was declined or a payment charged back, so we have paused automatic top-up. Top up by hand, or switch it on again in the portal.
account-ceiling-reached-title = Monthly ceiling reached
account-ceiling-reached = We have not topped up automatically, as that would pass your monthly ceiling. You can top up by hand in the portal.

## Notices that name their order or request

about-handed-in = Your request “{ $subject }” has reached us. You can follow it in the portal.
about-done = “{ $subject }” is done. The portal has the details.
about-failed = “{ $subject }” was not carried out. The portal has the details.
about-other = { $text } This concerns “{ $subject }”.

## One-time codes

account-code-title = Your code
account-code-sign-in = { $code } is your code to sign in. It is good for 10 minutes. Give it to nobody, not even to us.
account-code-proof = { $code } is your code to confirm a change or an order. It is good for 10 minutes. Give it to nobody.
account-code-add-line = With the code { $code }, another person can see and manage your line. It is good for 10 minutes. Pass it on only if you want that.
account-code-new-email = { $code } is your code to confirm this email address. It is good for 10 minutes.

## Mail

account-mail-about = This message is about the number { $number }.
