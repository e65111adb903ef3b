nav-settings = Settings
settings-sign-in = Signing in
settings-data = Your data
settings-own-line = These settings are those of your own line, { $number }.
settings-sim-alone = Only your SIM lets you in. Add a password or an email address, so that you can bar it or look up your PUK without your phone.
settings-password-set = Set
settings-none-yet = None yet
settings-devices =
    { $count ->
        [one] This one alone
       *[other] { $count } devices
    }
settings-lines = Lines and access
settings-shared =
    { $count ->
        [0] Nobody has added your line
        [one] One other sign-in has your line
       *[other] { $count } other sign-ins have your line
    }
settings-tokens =
    { $count ->
        [0] For widgets and Home Assistant
        [one] One token
       *[other] { $count } tokens
    }
settings-language = Language
settings-language-differs = Our SMS and emails still come in German. Choose English here to get them in English.
settings-language-text = For the portal, and for our SMS and emails.

password-choose = Choose a password
password-choose-lead = With a password you get in even if your phone is lost or locked.
password-change = Choose a new password
password-change-lead = It replaces the old one, and signs out your other devices.
password-new = New password
password-hint = At least 12 characters. A few unrelated words work well.
password-save = Save password
password-not-now = Not now
password-saved = Your password is saved. All other devices are signed out.
password-length = Choose a password of { $least } to { $most } characters.
password-guessable = This password is too easy to guess. Choose none that many people use, and leave out your name, your number, rows of keys and repetitions.

email-title = Email address
email-lead = For codes when your phone gets no SMS, and for notices if you wish.
email-unused = We send no email at present.
email-current = Your address
email-confirmed = Confirmed
email-new = New email address
email-hint = We send a code there, to confirm it.
email-send = Send the code
email-sent = We have sent six digits to { $address }. They are good for 10 minutes.
email-confirm = Confirm the address
email-saved = Your email address is confirmed.
email-remove = Remove
email-removed = Your email address is removed.
invalid-email = Enter an email address, such as name@example.org.

devices-title = Signed-in devices
devices-lead = If you don’t know one of them, sign it out and change your password.
devices-unknown = Unknown device
devices-since = Since { $at }
devices-this = This device
devices-sign-out-others = Sign out all others
devices-signed-out = The device is signed out.
devices-others-signed-out = All other devices are signed out.

tokens-title = Read-only tokens
tokens-lead = With a token, a widget or Home Assistant can read your credit and allowances. It can order nothing, and sees no calls.
tokens-none = You have no token.
tokens-new = New token
tokens-name = Name
tokens-name-hint = What it is for, such as “Home Assistant”.
tokens-name-invalid = Enter a name of up to 60 characters.
tokens-name-taken = You have a token of this name already. Choose another name.
tokens-too-many = You can have { $most } tokens at most. Revoke one first.
tokens-create = Make the token
tokens-yours = Your token
tokens-once = Copy it now. We show it only this once.
tokens-try = Try it
tokens-try-text = The answer is JSON, with your credit, your period and your allowances.
tokens-since = Made on { $on }
tokens-revoke = Revoke
tokens-revoked = The token is revoked.

export-title = Download all my data
export-text = One file with what we hold about { $number }: your details and choices, every charge and record, notices, orders and invoices. Numbers that you called stand as on your itemised statement.
export-download = Download as JSON
export-too-large = Your line has too many records for one file. Please contact us, and we will send them to you.
