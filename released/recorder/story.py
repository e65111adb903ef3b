"""Four months of a few made-up customers, which leave a row in every table."""

import base64
import calendar
import hmac
import re
import time

from release import Browser, busy_sms_gateway

# The time of the web tests' clock, in UTC.
END = "2026-12-01 09:00:00"
ANNA, BERND, CLARA, DORA, EMIL, FRIDA, GUSTAV = LINES = [f"+43676100000{n}" for n in range(1, 8)]
HANNA = "+436761000008"
DOCUMENT = "%PDF-1.4\nA made-up document\n%%EOF\n"
ADDRESS = {"recipient": "Anna Beispiel", "street": "Weg 7", "postcode": "8010", "town": "Graz"}

CUSTOMERS = f"""number,tariff,name,email,language,company,credit,package,period_start,registered,puk
{ANNA},prepaid-base,Anna Beispiel,anna@example.org,en,,250,klax-unlimited,2026-08-20,yes,12345601
{BERND},prepaid-base,Bernd Auszug,,,,40,,,yes,
{CLARA},prepaid-base,,,,,5,,,no,
{DORA},business-small-vpn,Dora Muster,dora@example.org,de,Muster GmbH,,,,yes,
{EMIL},business-small-vpn,Emil Örnek,,,Muster GmbH,,,,yes,
{FRIDA},prepaid-base,Frida Knapp,,,,20,start,2026-08-20,yes,
{GUSTAV},prepaid-base,Gustav Fernweh,,,,80,plus,2026-08-20,yes,
"""

USAGE = f"""id,line,start,kind,direction,peer,quantity,country,price,end,bytes_sent,bytes_received
u1,{ANNA},2026-09-01T10:00:00Z,call,out,+4915123456789,61,AT,,2026-09-01T10:01:01Z,,
u2,{ANNA},2026-09-02T10:00:00Z,data,,,52428800,IT,,,2428800,50000000
u3,{ANNA},2026-09-03T10:00:00Z,call,out,+436641234567,90,CH,,,,
u4,{ANNA},2026-09-04T10:00:00Z,call,out,0900123456,95,AT,1.50,,,
u5,{ANNA},2026-09-05T10:00:00Z,call,out,0900123456,95,AT,,,,
u6,{ANNA},2026-09-06T10:00:00Z,call,out,112,30,AT,,,,
u7,{BERND},2026-09-01T10:00:00Z,sms,out,+436641234567,2,AT,,,,
u8,{BERND},2026-09-02T10:00:00Z,mms,out,+436641234567,40000,AT,,,,
u9,{BERND},2026-09-03T10:00:00Z,call,in,+436641234567,200,US,,,,
u10,{DORA},2026-09-01T10:00:00Z,call,out,{EMIL},300,AT,,,,
u11,{DORA},2026-09-02T10:00:00Z,call,out,+12125550123,125,AT,,,,
u12,{EMIL},2026-09-02T10:00:00Z,data,,,2000000,CH,,,,
u13,{FRIDA},2026-09-02T10:00:00Z,data,,,11000000000,AT,,,,
"""

# Requests that the test sends again, to see that they still happen once.
TOP_UP = {"path": f"/lines/{ANNA}/top-ups", "key": "till-1", "body": {"amount": "20.00"}}
NEW_LINE = {"number": HANNA, "tariff": "prepaid-base", "name": "Hanna Neu", "credit": "5.00"}
RECORD = {"id": "r1", "line": EMIL, "start": "2026-12-01T08:00:00Z", "kind": "call",
          "peer": "+4915123456789", "quantity": 61, "end": "2026-12-01T08:01:01Z"}


class Story:
    def __init__(self, release):
        self.release, self.noted = release, {"passwords": {}}

    def play(self):
        for self.release.now, chapter in [
            ("2026-08-20 09:00:00", self.take_over),
            ("2026-09-10 09:00:00", self.first_month),
            ("2026-11-30 09:00:00", self.pay_by_card),
            ("2026-12-01 08:58:00", self.last_minutes),
        ]:
            chapter()
        self.noted["audit"] = self.release.run("audit")

    def take_over(self):
        run = self.release.run
        run("import", "lines", "-", input=CUSTOMERS)
        run("company", "manager", DORA)
        self.noted["passwords"] = {line: run("password", line) for line in LINES}
        scopes = "lines-read,lines-write,usage,top-ups,authorisations,orders"
        self.noted["operator_token"] = run("tokens", "create", "switch", "--scope", scopes)
        vouchers = run("vouchers", "issue", "--amount", "10", "--count", "2").split("\n")
        self.noted["used_voucher"], self.noted["good_voucher"] = vouchers
        account = run("staff", "add", "desk")
        self.noted["staff_password"] = re.search(r"Password: +(.*)", account)[1]
        self.noted["staff_secret"] = re.search(r"secret=(\w+)", account)[1]

    def first_month(self):
        self.release.run("import", "usage", "-", input=USAGE, status=1)
        with self.release.serving():
            anna = self.sign_in(ANNA)
            anna.get("/top-up").submit(code=self.noted["used_voucher"])
            anna.get("/statements").submit("/statements/full-numbers", do="declare", informed="yes")
            anna.get("/usage/disputes/u3").submit(text="The call broke off after a minute.")
            self.order(anna, ANNA, "/packages/book", product="extra-intl")
            self.order(self.sign_in(DORA), DORA, "/packages/cancel", product="norton-security")
            desk = self.desk()
            self.act(desk, ANNA, "bonus", amount="5")
            self.act(desk, BERND, "deactivate")
            self.act(desk, GUSTAV, "surcharge")
            desk.get("/staff/index").submit(year="2025", value="128.2").submit()
            self.order(self.sign_in(BERND), BERND, "/services/payout/order",
                       account_holder="Bernd Auszug", iban="AT611904300234573201")
            desk.get("/staff/payouts").submit().submit()

    def pay_by_card(self):
        """Only a demo has a payment page that needs no provider, so the database is one for a while."""
        self.release.database.execute("INSERT INTO settings VALUES ('demo', 'true')")
        with self.release.serving("demo"):
            gustav, password = self.sign_in(GUSTAV), self.noted["passwords"][GUSTAV]
            gustav.get("/top-up").submit("/top-up/pay", amount="20").follow("/demo/pay/").submit(means="eps")
            gustav.get("/confirm-identity").submit(password=password)
            gustav.get("/top-up/automatic/card").submit(amount="10").follow("/demo/pay/").submit(means="card")
            plan = {"trigger": "under", "threshold": "2", "amount": "10", "ceiling": "50"}
            gustav.get("/top-up/automatic/plan").submit(**plan)
        self.release.database.execute("DELETE FROM settings WHERE name = 'demo'")
        self.release.run("staff", "remove", "demo")

    def last_minutes(self):
        with self.release.serving():
            anna, password = self.sign_in(ANNA), self.noted["passwords"][ANNA]
            anna.get("/confirm-identity").submit(password=password)
            self.order(anna, ANNA, "/services/puk")
            self.order(anna, ANNA, "/services/forwarding/order", when="busy", to="+436641234567")
            self.order(anna, ANNA, "/services/order", service="bar-premium")
            self.order(anna, ANNA, "/services/order", service="esim", reference="8904" * 8)
            self.order(anna, ANNA, "/services/order", service="loan-phone", **ADDRESS)
            self.order(anna, ANNA, "/packages/book", product="extra-data")
            self.order(anna, ANNA, "/packages/book", product="plus")
            anna.get("/services/sim-unlock").submit(imei="001234567890128")
            anna.get("/messages/alerts").submit(alert_percent="70", low_credit="3", sms="on", mail="on")
            anna.get("/lines/add").submit(number=FRIDA, password=self.noted["passwords"][FRIDA])
            anna.get("/settings/tokens/new").submit(name="Kitchen")
            self.noted["customer_token"] = re.search(r"takt_[\w-]+", anna.page.text)[0]
            self.noted["cookies"] = {name: value for name, value in anna.cookies.items() if value}

            clara = self.sign_in(CLARA)
            clara.get("/services/registration").upload(DOCUMENT, name="Clara Neu", born="1994-05-17")
            desk = self.desk()
            self.act(desk, EMIL, "fee", service="reminder")
            desk.get(f"/staff/lines/{DORA[1:]}/invoices/1").submit()
            self.systems()

        with busy_sms_gateway() as settings, self.release.serving(settings=settings):
            asking = Browser(self.release).get("/sign-in/code").submit(number=ANNA, send="sms")
            self.noted["challenge"] = asking.page.hidden_fields("/sign-in/code")["challenge"]

    def systems(self):
        def api(*request):
            return self.release.api(self.noted["operator_token"], *request)

        api(TOP_UP["path"], TOP_UP["body"], {"Idempotency-Key": TOP_UP["key"]})
        api("/lines", NEW_LINE)
        api("/usage", {"records": [
            RECORD,
            {"id": "r2", "line": GUSTAV, "start": "2026-12-01T08:50:00Z", "kind": "data",
             "quantity": 500_000_000, "country": "PT"},
            {"id": "r3", "line": HANNA, "start": "2026-12-01T08:58:00Z", "kind": "call",
             "peer": "+12125550123", "quantity": 1200},
        ]})
        api("/authorisations", {"id": "open", "line": ANNA, "kind": "call",
                                "peer": "+4915123456789", "quantity": 120})
        self.release.account(
            f'Acct-Status-Type = Interim-Update, Acct-Session-Id = "s1", Acct-Session-Time = 600, '
            f'Calling-Station-Id = "{ANNA}", 3GPP-SGSN-MCC-MNC = "22201", Acct-Output-Octets = 90000')

    def sign_in(self, line):
        password = self.noted["passwords"][line]
        return Browser(self.release).get("/sign-in").submit(number=line, password=password)

    def order(self, browser, line, path, **choices):
        browser.get(path, **choices).submit(password=self.noted["passwords"][line])
        assert browser.page.path != path, browser.page.text

    def staff_code(self):
        """RFC 6238"""
        step = calendar.timegm(time.strptime(self.release.now, "%Y-%m-%d %H:%M:%S")) // 30
        digest = hmac.digest(base64.b32decode(self.noted["staff_secret"]), step.to_bytes(8, "big"), "sha1")
        code = (int.from_bytes(digest[digest[-1] & 15:][:4], "big") & 0x7FFFFFFF) % 10**6
        return f"{code:06}"

    def desk(self):
        return Browser(self.release).get("/staff/sign-in").submit(
            name="desk", password=self.noted["staff_password"], code=self.staff_code())

    def act(self, desk, line, act, **typed):
        desk.get(f"/staff/lines/{line[1:]}/do/{act}").submit(reason="As agreed", **typed)
        if "/do/" in desk.page.path:
            desk.submit(reason="As agreed")
        assert "/do/" not in desk.page.path, desk.page.text
