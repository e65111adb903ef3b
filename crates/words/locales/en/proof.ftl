proof-title = Confirm that it is you
proof-lead = The next step is one that nobody else should take for you.
proof-continue = Continue
proof-by-code = To be sure that it is you, we send you a code first.
proof-sent-sms = We have sent six digits to { $number }. They are good for 10 minutes.
proof-sent-mail = We have sent six digits to your email address. They are good for 10 minutes.
proof-no-way = You have no password with us, and we cannot send you a code. Please contact us, so that we can check who you are.

code-label = Code
code-missing = Enter the code that we sent you.
code-wrong = The code is wrong or no longer good. Check it, or get a new one.
code-instead = Or get a code instead:
code-again = Nothing arrived? Get a new code:
code-by-sms = Code by SMS
code-by-mail = Code by email
code-way-off = We send no codes that way. Please choose another.
code-demo = The demo sends nothing.
code-demo-inbox = Read the code in its inbox (new tab)

form-for-another-line = Nothing was changed: that form was for another line than the one you are looking at now.
