SELECT pg_catalog.set_config('search_path', '', false);
CREATE FUNCTION public.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN
    -- A line's books go with it when their years are over.
    IF TG_OP = 'DELETE' AND TG_TABLE_NAME <> 'staff_log'
        AND NOT EXISTS (SELECT 1 FROM lines WHERE line = OLD.line) THEN
        RETURN OLD;
    END IF;
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME;
END $$;
CREATE TABLE public._sqlx_migrations (
    version bigint NOT NULL,
    description text NOT NULL,
    installed_on timestamp with time zone DEFAULT now() NOT NULL,
    success boolean NOT NULL,
    checksum bytea NOT NULL,
    execution_time bigint NOT NULL
);
CREATE TABLE public.attempts (
    subject text NOT NULL,
    count bigint NOT NULL,
    until bigint NOT NULL
);
CREATE TABLE public.authorisations (
    source text NOT NULL,
    id text NOT NULL,
    line bigint NOT NULL,
    request text NOT NULL,
    created bigint NOT NULL
);
CREATE TABLE public.auto_top_ups (
    line bigint NOT NULL,
    state text NOT NULL
);
CREATE TABLE public.cases (
    line bigint NOT NULL,
    seq bigint NOT NULL,
    opened bigint NOT NULL,
    matter text NOT NULL,
    receipt text NOT NULL,
    status text NOT NULL,
    changed bigint NOT NULL,
    note text
);
CREATE TABLE public.codes (
    challenge_hash text NOT NULL,
    line bigint NOT NULL,
    purpose text NOT NULL,
    address text,
    code_hash text NOT NULL,
    tries bigint NOT NULL,
    expires bigint NOT NULL
);
CREATE TABLE public.companies (
    id bigint NOT NULL,
    imported_as text,
    name text NOT NULL,
    address text NOT NULL,
    vat_id text
);
ALTER TABLE public.companies ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.companies_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.connections (
    line bigint NOT NULL,
    id text NOT NULL,
    progress text NOT NULL,
    changed bigint NOT NULL
);
CREATE TABLE public.counters (
    name text NOT NULL,
    value bigint NOT NULL
);
CREATE TABLE public.documents (
    line bigint NOT NULL,
    case_seq bigint NOT NULL,
    media_type text NOT NULL,
    sealed text NOT NULL
);
CREATE TABLE public.entries (
    line bigint NOT NULL,
    seq bigint NOT NULL,
    at bigint NOT NULL,
    booked bigint NOT NULL,
    kind text NOT NULL,
    from_account text NOT NULL,
    to_account text NOT NULL,
    amount bigint NOT NULL,
    bonus bigint NOT NULL,
    record bigint,
    CONSTRAINT entries_amount_check CHECK ((amount > 0))
);
CREATE TABLE public.grants (
    line bigint NOT NULL,
    id bigint NOT NULL,
    ends bigint NOT NULL,
    given text NOT NULL,
    rest text
);
CREATE TABLE public.holders (
    line bigint NOT NULL,
    origin text NOT NULL,
    profile text NOT NULL,
    password_hash text,
    hotline_hash text,
    sealed_puk text
);
CREATE TABLE public.invoice_payments (
    line bigint NOT NULL,
    number bigint NOT NULL,
    paid bigint NOT NULL
);
CREATE TABLE public.invoices (
    line bigint NOT NULL,
    number bigint NOT NULL,
    payable bigint NOT NULL,
    document text NOT NULL
);
CREATE TABLE public.known_browsers (
    line bigint NOT NULL,
    subject text NOT NULL,
    until bigint NOT NULL
);
CREATE TABLE public.lines (
    line bigint NOT NULL,
    company bigint,
    due bigint,
    revision bigint NOT NULL,
    entries bigint NOT NULL,
    records bigint NOT NULL,
    notices bigint NOT NULL,
    cases bigint NOT NULL,
    state text NOT NULL
);
CREATE TABLE public.links (
    holder bigint NOT NULL,
    line bigint NOT NULL
);
CREATE TABLE public.notices (
    line bigint NOT NULL,
    seq bigint NOT NULL,
    at bigint NOT NULL,
    notice text NOT NULL
);
CREATE TABLE public.operations (
    sender text NOT NULL,
    id text NOT NULL,
    line bigint NOT NULL,
    at bigint NOT NULL,
    request text NOT NULL,
    receipt text NOT NULL
);
CREATE TABLE public.outbox (
    id bigint NOT NULL,
    line bigint NOT NULL,
    channel text NOT NULL,
    message text NOT NULL,
    priority bigint NOT NULL,
    case_seq bigint,
    created bigint NOT NULL,
    due bigint,
    expires bigint NOT NULL,
    attempts bigint NOT NULL,
    status text NOT NULL,
    error text
);
ALTER TABLE public.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.payments (
    id text NOT NULL,
    line bigint NOT NULL,
    created bigint NOT NULL,
    amount bigint NOT NULL,
    checkout text,
    reference text,
    ask bigint,
    state text NOT NULL,
    CONSTRAINT payments_amount_check CHECK ((amount > 0))
);
CREATE TABLE public.payout_files (
    id bigint NOT NULL,
    content text NOT NULL
);
ALTER TABLE public.payout_files ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.payout_files_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.settings (
    name text NOT NULL,
    value text NOT NULL
);
CREATE TABLE public.sign_ins (
    id_hash text NOT NULL,
    line bigint,
    created bigint NOT NULL,
    expires bigint NOT NULL,
    data text NOT NULL
);
CREATE TABLE public.staff (
    name text NOT NULL,
    password_hash text NOT NULL,
    sealed_secret text NOT NULL,
    last_step bigint NOT NULL,
    valid_from bigint
);
CREATE TABLE public.staff_log (
    id bigint NOT NULL,
    at bigint NOT NULL,
    staff text NOT NULL,
    line bigint,
    action text NOT NULL
);
ALTER TABLE public.staff_log ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.staff_log_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.tokens (
    id bigint NOT NULL,
    token_hash text NOT NULL,
    line bigint,
    name text NOT NULL,
    scopes text NOT NULL,
    created bigint NOT NULL
);
ALTER TABLE public.tokens ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.tokens_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.usage (
    line bigint NOT NULL,
    start bigint NOT NULL,
    seq bigint NOT NULL,
    source text NOT NULL,
    id text NOT NULL,
    kind text NOT NULL,
    direction text NOT NULL,
    peer text,
    quantity bigint NOT NULL,
    place text NOT NULL,
    extra text,
    charge bigint,
    listing text,
    reason text,
    hold text
);
CREATE TABLE public.vouchers (
    code_hash text NOT NULL,
    amount bigint NOT NULL,
    issued bigint NOT NULL,
    line bigint,
    redeemed bigint,
    CONSTRAINT vouchers_amount_check CHECK ((amount > 0))
);
INSERT INTO public._sqlx_migrations VALUES (1, 'schema', '2026-12-24 23:31:28.307075+00', true, '\x4ac7a3df3feb5ff7446de385c718e282fa5c5dc95b46ca7dd6b3a62d33f8fe1fedc1f6ab514a2e032934b4a628dac6ee', 490587223);
INSERT INTO public._sqlx_migrations VALUES (2, 'known browsers', '2026-12-24 23:31:28.800183+00', true, '\x86ef626cd818df2f60a08302cdd5d37df8163e5397ddb9f1891ee3b0cc1216207b90d25c2fa7a8d7b8e8928ad92a23ac', 19354404);
INSERT INTO public._sqlx_migrations VALUES (3, 'worker indexes', '2026-12-24 23:31:28.823739+00', true, '\x43fae0152a179cde68bd441e7a1c360b41ee18c51d1365839660c463ac4609ae5927773953225f3e377a886eaa39208a', 52672448);
INSERT INTO public.attempts VALUES ('f41ca039365767abe48274b340f25762602cb6bcd916aed0710bc12d83d3effd', 0, 1796119080);
INSERT INTO public.attempts VALUES ('free-orders +436761000001', 2, 1796201880);
INSERT INTO public.attempts VALUES ('0f2473d68f3ba2e5509d44caa8d813a994de1b3329bd49cc5cbc08257a02ecf8', 0, 1796116380);
INSERT INTO public.attempts VALUES ('dfe5b3b6f2b48c30d652b6e871768ef19e822dba98276520ec98a46e8256dc62', 0, 1796119080);
INSERT INTO public.attempts VALUES ('free-sms +436761000006', 1, 1796201880);
INSERT INTO public.attempts VALUES ('free-sms +436761000001', 6, 1796201880);
INSERT INTO public.attempts VALUES ('2ba244cf75581e10170cab9e3c902157d088e99ae4e4f227bfbf4edbf0047af2', 0, 1796116380);
INSERT INTO public.attempts VALUES ('6e476546bcd8456449b1b02cc17b422d9806f29beb2773f468ee119ad240570c', 0, 1796119080);
INSERT INTO public.attempts VALUES ('6ea80ad8f6cc69ed4f9051952ef89dabfff7a8250713bbed3bde691809c1715d', 0, 1796116380);
INSERT INTO public.attempts VALUES ('free-sms +436761000003', 1, 1796201880);
INSERT INTO public.attempts VALUES ('free-sms +436761000007', 1, 1796115600);
INSERT INTO public.attempts VALUES ('7b13292522c402ce3fe628510d14663f2aa02d532ae9c483ab39790175976469', 0, 1796119080);
INSERT INTO public.attempts VALUES ('d42d06b0a1683022eb7163948aac2c7c2d698f3f6c7531ca38670cca0e167995', 0, 1796116380);
INSERT INTO public.attempts VALUES ('3bca58c41281de03b3556bb043a22dbf5ddb39282895cb428a7ce7e949037054', 0, 1796116380);
INSERT INTO public.attempts VALUES ('45f5372b4be4e4b7582c973c0755ac3179b57fb7d2123d2b14e83b09d3aa09cf', 0, 1796116380);
INSERT INTO public.attempts VALUES ('53add013b85179a04f9f3f543e99642b3ef1f8b4c6f23284c188beff177bbce3', 0, 1796119080);
INSERT INTO public.attempts VALUES ('1866553d8e77a6925f080c971fe978ec7d49f9438e5a580820b3cafa6803d9b8', 0, 1796116380);
INSERT INTO public.attempts VALUES ('eaf8597814ba7489f9704123c81e1ec77c0301c8f3e5dd843fad66cdca3e59fa', 0, 1796116380);
INSERT INTO public.attempts VALUES ('2958db6e1138e541589f7e9bf9c3d8300e0ff61f4f3edf103c2e7315cd01bc52', 1, 1796201880);
INSERT INTO public.attempts VALUES ('98cf1f22ca6b9db99d4443592ce562bdeb6a0e0946f30c9961aa6e8e3389520d', 1, 1796119080);
INSERT INTO public.attempts VALUES ('a54608c1c2d66c85a5d586c9b76943c09840c062c6b03aee06a45e36519a8466', 1, 1796119080);
INSERT INTO public.attempts VALUES ('c4a56904ff1fff646aa5e380cc227f4931e4fd44b4e5814e9db69ad2042f3a74', 1, 1796201880);
INSERT INTO public.authorisations VALUES ('network', 'open', 436761000001, '{"record":{"start":"2026-12-01T08:58:00Z","kind":"call","direction":"out","peer":"+4915123456789","quantity":0,"place":"AT","price":null,"end":null,"bytes_sent":null,"bytes_received":null},"minute_price":null}', 1796115480);
INSERT INTO public.auto_top_ups VALUES (436761000007, '{"card":{"customer":"demo","method":"Demo 4242","label":"Demo 4242"},"plan":{"trigger":{"under":"2.0000"},"amount":"10.0000","ceiling":"50.0000"},"paused":false,"told":null}');
INSERT INTO public.cases VALUES (436761000001, 1, 1789030800, '{"type":"dispute","row":{"usage":3},"charge":"1.7040","text":"The call broke off after a minute."}', '{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}', 'open', 1789030800, NULL);
INSERT INTO public.cases VALUES (436761000002, 1, 1789030800, '{"type":"payout","iban":"AT611904300234573201","account_holder":"Bernd Auszug"}', '{"charge":"14.9000","from_bonus":"0.0000","deposit":"0.0000","paid_out":"21.9100","reactivated":null}', 'done', 1789030800, NULL);
INSERT INTO public.cases VALUES (436761000001, 2, 1796115480, '{"type":"order","order":{"plain":"puk"},"particulars":{"address":null,"reference":null}}', '{"charge":"3.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"gross"}', 'done', 1796115480, NULL);
INSERT INTO public.cases VALUES (436761000001, 3, 1796115480, '{"type":"order","order":{"forward":{"when":"busy","to":"+436641234567"}},"particulars":{"address":null,"reference":null}}', '{"charge":"20.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"gross"}', 'open', 1796115480, NULL);
INSERT INTO public.cases VALUES (436761000001, 4, 1796115480, '{"type":"order","order":{"plain":"bar-premium"},"particulars":{"address":null,"reference":null}}', '{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"gross"}', 'open', 1796115480, NULL);
INSERT INTO public.cases VALUES (436761000001, 5, 1796115480, '{"type":"order","order":{"esim":{"device":"89048904890489048904890489048904"}},"particulars":{"address":null,"reference":"89048904890489048904890489048904"}}', '{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"gross"}', 'open', 1796115480, NULL);
INSERT INTO public.cases VALUES (436761000001, 6, 1796115480, '{"type":"order","order":{"plain":"loan-phone"},"particulars":{"address":"Anna Beispiel\nWeg 7\n8010 Graz","reference":null}}', '{"charge":"0.0000","from_bonus":"0.0000","deposit":"50.0000","paid_out":null,"reactivated":null,"basis":"gross"}', 'open', 1796115480, NULL);
INSERT INTO public.cases VALUES (436761000001, 7, 1796115480, '{"type":"unlock-request","imei":"001234567890128","quote":null}', '{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}', 'open', 1796115480, NULL);
INSERT INTO public.cases VALUES (436761000003, 1, 1796115480, '{"type":"registration","name":"Clara Neu","born":"1994-05-17"}', '{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}', 'open', 1796115480, NULL);
INSERT INTO public.cases VALUES (436761000005, 1, 1796115480, '{"type":"order","order":{"claim":{"service":"reminder","bank_charges":"0.0000","interest":"0.0000"}},"particulars":{"address":null,"reference":null}}', '{"charge":"4.0833","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"net"}', 'done', 1796115480, NULL);
INSERT INTO public.codes VALUES ('c548f56ca472b6510e0d08abf78299d1ff88e5c95e7bfe9b8a729b30d5c936f7', 436761000001, '"sign-in"', NULL, '4ddad89151db491a14562130bb1dba26be99556794faafdc8d0ecbc2ca56735b', 0, 1796116080);
INSERT INTO public.companies OVERRIDING SYSTEM VALUE VALUES (1, 'Muster GmbH', 'Muster GmbH', '', NULL);
INSERT INTO public.connections VALUES (436761000001, '37b2190878b2783df41e5fd9', '{"started":"2026-12-01T08:48:00Z","seconds":600,"place":"222-01","sent":0,"received":90000,"billed":90112}', 1796115480);
INSERT INTO public.counters VALUES ('purged-invoices', 0);
INSERT INTO public.counters VALUES ('invoice', 8);
INSERT INTO public.documents VALUES (436761000003, 1, 'application/pdf', '1416db4bc8bc09d5bef9f53dac9e6675cf7b22c91f8448abade6bf3ca5a6b0466f809a1f77d22b0af7527a75e249ccb81c98947dda9fbb8739055e0a5a756e376f9a34a142b6cc9ca6f7');
INSERT INTO public.entries VALUES (436761000001, 1, 1787216400, 1787216400, '{"type":"opening"}', 'takeover', 'credit', 2500000, 0, NULL);
INSERT INTO public.entries VALUES (436761000002, 1, 1787216400, 1787216400, '{"type":"opening"}', 'takeover', 'credit', 400000, 0, NULL);
INSERT INTO public.entries VALUES (436761000003, 1, 1787216400, 1787216400, '{"type":"opening"}', 'takeover', 'credit', 50000, 0, NULL);
INSERT INTO public.entries VALUES (436761000006, 1, 1787216400, 1787216400, '{"type":"opening"}', 'takeover', 'credit', 200000, 0, NULL);
INSERT INTO public.entries VALUES (436761000007, 1, 1787216400, 1787216400, '{"type":"opening"}', 'takeover', 'credit', 800000, 0, NULL);
INSERT INTO public.entries VALUES (436761000001, 2, 1788429600, 1789030800, '{"type":"usage","kind":"call"}', 'credit', 'revenue', 17040, 0, 3);
INSERT INTO public.entries VALUES (436761000001, 3, 1788516000, 1789030800, '{"type":"usage","kind":"call"}', 'credit', 'revenue', 15000, 0, 4);
INSERT INTO public.entries VALUES (436761000002, 2, 1788256800, 1789030800, '{"type":"usage","kind":"sms"}', 'credit', 'revenue', 1800, 0, 1);
INSERT INTO public.entries VALUES (436761000002, 3, 1788343200, 1789030800, '{"type":"usage","kind":"mms"}', 'credit', 'revenue', 8000, 0, 2);
INSERT INTO public.entries VALUES (436761000002, 4, 1788429600, 1789030800, '{"type":"usage","kind":"call"}', 'credit', 'revenue', 22080, 0, 3);
INSERT INTO public.entries VALUES (436761000004, 1, 1788213599, 1789030800, '{"type":"monthly-fee","month":"2026-08"}', 'unbilled', 'revenue', 81300, 0, NULL);
INSERT INTO public.entries VALUES (436761000004, 2, 1788213599, 1789030800, '{"type":"vat"}', 'unbilled', 'vat', 16300, 0, NULL);
INSERT INTO public.entries VALUES (436761000004, 3, 1788213599, 1789030800, '{"type":"invoice","month":"2026-08"}', 'receivable', 'unbilled', 97600, 0, NULL);
INSERT INTO public.entries VALUES (436761000004, 4, 1788343200, 1789030800, '{"type":"usage","kind":"call"}', 'unbilled', 'revenue', 24300, 0, 2);
INSERT INTO public.entries VALUES (436761000005, 1, 1788213599, 1789030800, '{"type":"monthly-fee","month":"2026-08"}', 'unbilled', 'revenue', 81300, 0, NULL);
INSERT INTO public.entries VALUES (436761000005, 2, 1788213599, 1789030800, '{"type":"vat"}', 'unbilled', 'vat', 16300, 0, NULL);
INSERT INTO public.entries VALUES (436761000005, 3, 1788213599, 1789030800, '{"type":"invoice","month":"2026-08"}', 'receivable', 'unbilled', 97600, 0, NULL);
INSERT INTO public.entries VALUES (436761000005, 4, 1788343200, 1789030800, '{"type":"usage","kind":"data"}', 'unbilled', 'revenue', 100000, 0, 1);
INSERT INTO public.entries VALUES (436761000001, 4, 1789030800, 1789030800, '{"type":"top-up"}', 'bank', 'credit', 100000, 0, NULL);
INSERT INTO public.entries VALUES (436761000001, 5, 1789030800, 1789030800, '{"type":"add-on","product":"extra-intl"}', 'credit', 'revenue', 36000, 0, NULL);
INSERT INTO public.entries VALUES (436761000001, 6, 1789030800, 1789030800, '{"type":"bonus"}', 'promotions', 'credit', 50000, 50000, NULL);
INSERT INTO public.entries VALUES (436761000002, 5, 1789030800, 1789030800, '{"type":"payout-fee"}', 'credit', 'revenue', 149000, 0, NULL);
INSERT INTO public.entries VALUES (436761000002, 6, 1789030800, 1789030800, '{"type":"payout"}', 'credit', 'bank', 219100, 0, NULL);
INSERT INTO public.entries VALUES (436761000002, 7, 1789030800, 1789030800, '{"type":"forfeit"}', 'credit', 'revenue', 20, 0, NULL);
INSERT INTO public.entries VALUES (436761000001, 7, 1789596000, 1796029200, '{"type":"package","product":"klax-unlimited"}', 'credit', 'revenue', 299000, 0, NULL);
INSERT INTO public.entries VALUES (436761000001, 8, 1791450000, 1796029200, '{"type":"add-on","product":"extra-intl"}', 'credit', 'revenue', 36000, 0, NULL);
INSERT INTO public.entries VALUES (436761000001, 9, 1792015200, 1796029200, '{"type":"package","product":"klax-unlimited"}', 'credit', 'revenue', 299000, 0, NULL);
INSERT INTO public.entries VALUES (436761000001, 10, 1793872800, 1796029200, '{"type":"add-on","product":"extra-intl"}', 'credit', 'revenue', 36000, 0, NULL);
INSERT INTO public.entries VALUES (436761000001, 11, 1794438000, 1796029200, '{"type":"package","product":"klax-unlimited"}', 'credit', 'revenue', 299000, 0, NULL);
INSERT INTO public.entries VALUES (436761000003, 2, 1795168800, 1796029200, '{"type":"inactivity"}', 'credit', 'revenue', 5000, 0, NULL);
INSERT INTO public.entries VALUES (436761000004, 5, 1790805599, 1796029200, '{"type":"monthly-fee","month":"2026-09"}', 'unbilled', 'revenue', 209900, 0, NULL);
INSERT INTO public.entries VALUES (436761000004, 6, 1790805599, 1796029200, '{"type":"vat"}', 'unbilled', 'vat', 46800, 0, NULL);
INSERT INTO public.entries VALUES (436761000004, 7, 1790805599, 1796029200, '{"type":"invoice","month":"2026-09"}', 'receivable', 'unbilled', 281000, 0, NULL);
INSERT INTO public.entries VALUES (436761000004, 8, 1793487599, 1796029200, '{"type":"monthly-fee","month":"2026-10"}', 'unbilled', 'revenue', 209900, 0, NULL);
INSERT INTO public.entries VALUES (436761000004, 9, 1793487599, 1796029200, '{"type":"vat"}', 'unbilled', 'vat', 42000, 0, NULL);
INSERT INTO public.entries VALUES (436761000004, 10, 1793487599, 1796029200, '{"type":"invoice","month":"2026-10"}', 'receivable', 'unbilled', 251900, 0, NULL);
INSERT INTO public.entries VALUES (436761000005, 5, 1790805599, 1796029200, '{"type":"monthly-fee","month":"2026-09"}', 'unbilled', 'revenue', 209900, 0, NULL);
INSERT INTO public.entries VALUES (436761000005, 6, 1790805599, 1796029200, '{"type":"vat"}', 'unbilled', 'vat', 62000, 0, NULL);
INSERT INTO public.entries VALUES (436761000005, 7, 1790805599, 1796029200, '{"type":"invoice","month":"2026-09"}', 'receivable', 'unbilled', 371900, 0, NULL);
INSERT INTO public.entries VALUES (436761000005, 8, 1793487599, 1796029200, '{"type":"monthly-fee","month":"2026-10"}', 'unbilled', 'revenue', 209900, 0, NULL);
INSERT INTO public.entries VALUES (436761000005, 9, 1793487599, 1796029200, '{"type":"vat"}', 'unbilled', 'vat', 42000, 0, NULL);
INSERT INTO public.entries VALUES (436761000005, 10, 1793487599, 1796029200, '{"type":"invoice","month":"2026-10"}', 'receivable', 'unbilled', 251900, 0, NULL);
INSERT INTO public.entries VALUES (436761000005, 11, 1795168800, 1796029200, '{"type":"option","product":"norton-security"}', 'unbilled', 'revenue', 33300, 0, NULL);
INSERT INTO public.entries VALUES (436761000006, 2, 1789596000, 1796029200, '{"type":"package","product":"start"}', 'credit', 'revenue', 99000, 0, NULL);
INSERT INTO public.entries VALUES (436761000006, 3, 1792015200, 1796029200, '{"type":"package","product":"start"}', 'credit', 'revenue', 99000, 0, NULL);
INSERT INTO public.entries VALUES (436761000007, 2, 1789596000, 1796029200, '{"type":"package","product":"plus"}', 'credit', 'revenue', 149000, 0, NULL);
INSERT INTO public.entries VALUES (436761000007, 3, 1792015200, 1796029200, '{"type":"package","product":"plus"}', 'credit', 'revenue', 149000, 0, NULL);
INSERT INTO public.entries VALUES (436761000007, 4, 1794438000, 1796029200, '{"type":"package","product":"plus"}', 'credit', 'revenue', 149000, 0, NULL);
INSERT INTO public.entries VALUES (436761000007, 5, 1795168800, 1796029200, '{"type":"inactivity"}', 'credit', 'revenue', 5000, 0, NULL);
INSERT INTO public.entries VALUES (436761000007, 6, 1796029200, 1796029200, '{"type":"top-up"}', 'bank', 'credit', 200000, 0, NULL);
INSERT INTO public.entries VALUES (436761000007, 7, 1796029200, 1796029200, '{"type":"top-up"}', 'bank', 'credit', 100000, 0, NULL);
INSERT INTO public.entries VALUES (436761000004, 11, 1796079599, 1796115480, '{"type":"monthly-fee","month":"2026-11"}', 'unbilled', 'revenue', 209900, 0, NULL);
INSERT INTO public.entries VALUES (436761000004, 12, 1796079599, 1796115480, '{"type":"vat"}', 'unbilled', 'vat', 42000, 0, NULL);
INSERT INTO public.entries VALUES (436761000004, 13, 1796079599, 1796115480, '{"type":"invoice","month":"2026-11"}', 'receivable', 'unbilled', 251900, 0, NULL);
INSERT INTO public.entries VALUES (436761000005, 12, 1796079599, 1796115480, '{"type":"monthly-fee","month":"2026-11"}', 'unbilled', 'revenue', 209900, 0, NULL);
INSERT INTO public.entries VALUES (436761000005, 13, 1796079599, 1796115480, '{"type":"vat"}', 'unbilled', 'vat', 48600, 0, NULL);
INSERT INTO public.entries VALUES (436761000005, 14, 1796079599, 1796115480, '{"type":"invoice","month":"2026-11"}', 'receivable', 'unbilled', 291800, 0, NULL);
INSERT INTO public.entries VALUES (436761000001, 12, 1796115480, 1796115480, '{"type":"service","service":"puk"}', 'credit', 'revenue', 30000, 0, NULL);
INSERT INTO public.entries VALUES (436761000001, 13, 1796115480, 1796115480, '{"type":"service","service":"call-forwarding"}', 'credit', 'revenue', 200000, 0, NULL);
INSERT INTO public.entries VALUES (436761000001, 14, 1796115480, 1796115480, '{"type":"deposit"}', 'credit', 'deposit', 500000, 0, NULL);
INSERT INTO public.entries VALUES (436761000001, 15, 1796115480, 1796115480, '{"type":"add-on","product":"extra-data"}', 'credit', 'revenue', 60000, 0, NULL);
INSERT INTO public.entries VALUES (436761000001, 16, 1796115480, 1796115480, '{"type":"top-up"}', 'bank', 'credit', 200000, 0, NULL);
INSERT INTO public.entries VALUES (436761000005, 15, 1796115480, 1796115480, '{"type":"service","service":"reminder"}', 'unbilled', 'revenue', 40833, 0, NULL);
INSERT INTO public.entries VALUES (436761000005, 16, 1796112000, 1796115480, '{"type":"usage","kind":"call"}', 'unbilled', 'revenue', 3800, 0, 2);
INSERT INTO public.entries VALUES (436761000008, 2, 1796115480, 1796115480, '{"type":"usage","kind":"call"}', 'credit', 'revenue', 198000, 0, 1);
INSERT INTO public.entries VALUES (436761000004, 14, 1796115480, 1796115480, '{"type":"invoice-paid"}', 'bank', 'receivable', 97600, 0, NULL);
INSERT INTO public.entries VALUES (436761000008, 1, 1796115480, 1796115480, '{"type":"opening"}', 'takeover', 'credit', 50000, 0, NULL);
INSERT INTO public.grants VALUES (436761000004, 1, 1788213600, '{"id":1,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-07-31T22:00:00Z","end":"2026-08-31T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}', '{"id":1,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-07-31T22:00:00Z","end":"2026-08-31T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}');
INSERT INTO public.grants VALUES (436761000005, 1, 1788213600, '{"id":1,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-07-31T22:00:00Z","end":"2026-08-31T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}', '{"id":1,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-07-31T22:00:00Z","end":"2026-08-31T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}');
INSERT INTO public.grants VALUES (436761000001, 6, 1796292000, '{"id":6,"product":"extra-intl","origin":"add-on","period":{"start":"2026-11-05T10:00:00Z","end":"2026-12-03T10:00:00Z"},"allowances":[{"kind":"intl-minutes","limit":6000}]}', NULL);
INSERT INTO public.grants VALUES (436761000001, 7, 1796857200, '{"id":7,"product":"klax-unlimited","origin":"package","period":{"start":"2026-11-11T23:00:00Z","end":"2026-12-09T23:00:00Z"},"allowances":[{"kind":"data"},{"kind":"eu-data","limit":49392123904},{"kind":"minutes"},{"kind":"sms"},{"kind":"intl-minutes","limit":9000},{"kind":"intl-sms","limit":150}]}', NULL);
INSERT INTO public.grants VALUES (436761000007, 4, 1796857200, '{"id":4,"product":"plus","origin":"package","period":{"start":"2026-11-11T23:00:00Z","end":"2026-12-09T23:00:00Z"},"allowances":[{"kind":"data","limit":42949672960},{"kind":"eu-data","limit":24696061952},{"kind":"minutes","limit":120000},{"kind":"sms","limit":1000}]}', NULL);
INSERT INTO public.grants VALUES (436761000001, 1, 1789596000, '{"id":1,"product":"klax-unlimited","origin":"package","period":{"start":"2026-08-19T22:00:00Z","end":"2026-09-16T22:00:00Z"},"allowances":[{"kind":"data"},{"kind":"eu-data","limit":49392123904},{"kind":"minutes"},{"kind":"sms"},{"kind":"intl-minutes","limit":9000},{"kind":"intl-sms","limit":150}]}', '{"id":1,"product":"klax-unlimited","origin":"package","period":{"start":"2026-08-19T22:00:00Z","end":"2026-09-16T22:00:00Z"},"allowances":[{"kind":"data","used":52428800},{"kind":"eu-data","limit":49392123904,"used":52428800},{"kind":"minutes"},{"kind":"sms"},{"kind":"intl-minutes","limit":9000,"used":120},{"kind":"intl-sms","limit":150}]}');
INSERT INTO public.grants VALUES (436761000004, 4, 1796079600, '{"id":4,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-10-31T23:00:00Z","end":"2026-11-30T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}', '{"id":4,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-10-31T23:00:00Z","end":"2026-11-30T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}');
INSERT INTO public.grants VALUES (436761000005, 4, 1796079600, '{"id":4,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-10-31T23:00:00Z","end":"2026-11-30T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}', '{"id":4,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-10-31T23:00:00Z","end":"2026-11-30T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}');
INSERT INTO public.grants VALUES (436761000001, 2, 1791450000, '{"id":2,"product":"extra-intl","origin":"add-on","period":{"start":"2026-09-10T09:00:00Z","end":"2026-10-08T09:00:00Z"},"allowances":[{"kind":"intl-minutes","limit":6000}]}', '{"id":2,"product":"extra-intl","origin":"add-on","period":{"start":"2026-09-10T09:00:00Z","end":"2026-10-08T09:00:00Z"},"allowances":[{"kind":"intl-minutes","limit":6000}]}');
INSERT INTO public.grants VALUES (436761000001, 3, 1792015200, '{"id":3,"product":"klax-unlimited","origin":"package","period":{"start":"2026-09-16T22:00:00Z","end":"2026-10-14T22:00:00Z"},"allowances":[{"kind":"data"},{"kind":"eu-data","limit":49392123904},{"kind":"minutes"},{"kind":"sms"},{"kind":"intl-minutes","limit":9000},{"kind":"intl-sms","limit":150}]}', '{"id":3,"product":"klax-unlimited","origin":"package","period":{"start":"2026-09-16T22:00:00Z","end":"2026-10-14T22:00:00Z"},"allowances":[{"kind":"data"},{"kind":"eu-data","limit":49392123904},{"kind":"minutes"},{"kind":"sms"},{"kind":"intl-minutes","limit":9000},{"kind":"intl-sms","limit":150}]}');
INSERT INTO public.grants VALUES (436761000001, 4, 1793872800, '{"id":4,"product":"extra-intl","origin":"add-on","period":{"start":"2026-10-08T09:00:00Z","end":"2026-11-05T10:00:00Z"},"allowances":[{"kind":"intl-minutes","limit":6000}]}', '{"id":4,"product":"extra-intl","origin":"add-on","period":{"start":"2026-10-08T09:00:00Z","end":"2026-11-05T10:00:00Z"},"allowances":[{"kind":"intl-minutes","limit":6000}]}');
INSERT INTO public.grants VALUES (436761000004, 2, 1790805600, '{"id":2,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-08-31T22:00:00Z","end":"2026-09-30T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}', '{"id":2,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-08-31T22:00:00Z","end":"2026-09-30T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes","used":300}]}');
INSERT INTO public.grants VALUES (436761000005, 2, 1790805600, '{"id":2,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-08-31T22:00:00Z","end":"2026-09-30T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}', '{"id":2,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-08-31T22:00:00Z","end":"2026-09-30T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}');
INSERT INTO public.grants VALUES (436761000001, 5, 1794438000, '{"id":5,"product":"klax-unlimited","origin":"package","period":{"start":"2026-10-14T22:00:00Z","end":"2026-11-11T23:00:00Z"},"allowances":[{"kind":"data"},{"kind":"eu-data","limit":49392123904},{"kind":"minutes"},{"kind":"sms"},{"kind":"intl-minutes","limit":9000},{"kind":"intl-sms","limit":150}]}', '{"id":5,"product":"klax-unlimited","origin":"package","period":{"start":"2026-10-14T22:00:00Z","end":"2026-11-11T23:00:00Z"},"allowances":[{"kind":"data"},{"kind":"eu-data","limit":49392123904},{"kind":"minutes"},{"kind":"sms"},{"kind":"intl-minutes","limit":9000},{"kind":"intl-sms","limit":150}]}');
INSERT INTO public.grants VALUES (436761000004, 3, 1793487600, '{"id":3,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-09-30T22:00:00Z","end":"2026-10-31T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}', '{"id":3,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-09-30T22:00:00Z","end":"2026-10-31T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}');
INSERT INTO public.grants VALUES (436761000006, 1, 1789596000, '{"id":1,"product":"start","origin":"package","period":{"start":"2026-08-19T22:00:00Z","end":"2026-09-16T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"eu-data","limit":10737418240},{"kind":"minutes","limit":30000},{"kind":"sms","limit":500}]}', '{"id":1,"product":"start","origin":"package","period":{"start":"2026-08-19T22:00:00Z","end":"2026-09-16T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240,"used":10737418240},{"kind":"eu-data","limit":10737418240},{"kind":"minutes","limit":30000},{"kind":"sms","limit":500}]}');
INSERT INTO public.grants VALUES (436761000005, 3, 1793487600, '{"id":3,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-09-30T22:00:00Z","end":"2026-10-31T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}', '{"id":3,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-09-30T22:00:00Z","end":"2026-10-31T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}');
INSERT INTO public.grants VALUES (436761000006, 2, 1792015200, '{"id":2,"product":"start","origin":"package","period":{"start":"2026-09-16T22:00:00Z","end":"2026-10-14T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"eu-data","limit":10737418240},{"kind":"minutes","limit":30000},{"kind":"sms","limit":500}]}', '{"id":2,"product":"start","origin":"package","period":{"start":"2026-09-16T22:00:00Z","end":"2026-10-14T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"eu-data","limit":10737418240},{"kind":"minutes","limit":30000},{"kind":"sms","limit":500}]}');
INSERT INTO public.grants VALUES (436761000006, 3, 1794438000, '{"id":3,"product":"start","origin":"package","period":{"start":"2026-10-14T22:00:00Z","end":"2026-11-11T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"eu-data","limit":10737418240},{"kind":"minutes","limit":30000},{"kind":"sms","limit":500}]}', '{"id":3,"product":"start","origin":"package","period":{"start":"2026-10-14T22:00:00Z","end":"2026-11-11T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"eu-data","limit":10737418240},{"kind":"minutes","limit":30000},{"kind":"sms","limit":500}]}');
INSERT INTO public.grants VALUES (436761000007, 1, 1789596000, '{"id":1,"product":"plus","origin":"package","period":{"start":"2026-08-19T22:00:00Z","end":"2026-09-16T22:00:00Z"},"allowances":[{"kind":"data","limit":42949672960},{"kind":"eu-data","limit":24696061952},{"kind":"minutes","limit":120000},{"kind":"sms","limit":1000}]}', '{"id":1,"product":"plus","origin":"package","period":{"start":"2026-08-19T22:00:00Z","end":"2026-09-16T22:00:00Z"},"allowances":[{"kind":"data","limit":42949672960},{"kind":"eu-data","limit":24696061952},{"kind":"minutes","limit":120000},{"kind":"sms","limit":1000}]}');
INSERT INTO public.grants VALUES (436761000007, 2, 1792015200, '{"id":2,"product":"plus","origin":"package","period":{"start":"2026-09-16T22:00:00Z","end":"2026-10-14T22:00:00Z"},"allowances":[{"kind":"data","limit":42949672960},{"kind":"eu-data","limit":24696061952},{"kind":"minutes","limit":120000},{"kind":"sms","limit":1000}]}', '{"id":2,"product":"plus","origin":"package","period":{"start":"2026-09-16T22:00:00Z","end":"2026-10-14T22:00:00Z"},"allowances":[{"kind":"data","limit":42949672960},{"kind":"eu-data","limit":24696061952},{"kind":"minutes","limit":120000},{"kind":"sms","limit":1000}]}');
INSERT INTO public.grants VALUES (436761000007, 3, 1794438000, '{"id":3,"product":"plus","origin":"package","period":{"start":"2026-10-14T22:00:00Z","end":"2026-11-11T23:00:00Z"},"allowances":[{"kind":"data","limit":42949672960},{"kind":"eu-data","limit":24696061952},{"kind":"minutes","limit":120000},{"kind":"sms","limit":1000}]}', '{"id":3,"product":"plus","origin":"package","period":{"start":"2026-10-14T22:00:00Z","end":"2026-11-11T23:00:00Z"},"allowances":[{"kind":"data","limit":42949672960},{"kind":"eu-data","limit":24696061952},{"kind":"minutes","limit":120000},{"kind":"sms","limit":1000}]}');
INSERT INTO public.grants VALUES (436761000004, 5, 1798758000, '{"id":5,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-11-30T23:00:00Z","end":"2026-12-31T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}', NULL);
INSERT INTO public.grants VALUES (436761000005, 5, 1798758000, '{"id":5,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-11-30T23:00:00Z","end":"2026-12-31T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}', NULL);
INSERT INTO public.grants VALUES (436761000001, 8, 1798534680, '{"id":8,"product":"extra-data","origin":"add-on","period":{"start":"2026-12-01T08:58:00Z","end":"2026-12-29T08:58:00Z"},"allowances":[{"kind":"data","limit":5368709120}]}', NULL);
INSERT INTO public.holders VALUES (436761000006, '58831b72c1ee6b0befb2687786e648dace724d5c783197ef6031fefc0639e9f8', '{"name":"Frida Knapp","email":null,"language":null,"channels":{"sms":true,"mail":false},"full_numbers_from":null,"notices_read":0,"manages_company":false}', '$argon2id$v=19$m=19456,t=2,p=1$WRxS9Vqy3WdaDpg6Vb7Pfw$DWI5T6Hq0xlppEjT4VBEjoMRwNideqPXcEJ6lwXsqbc', NULL, NULL);
INSERT INTO public.holders VALUES (436761000002, 'da96b2e46a32cec23f1f595aabb50cd365fac68b8182ee27d24381a0dd8cdb3a', '{"name":"Bernd Auszug","email":null,"language":null,"channels":{"sms":true,"mail":false},"full_numbers_from":null,"notices_read":0,"manages_company":false}', '$argon2id$v=19$m=19456,t=2,p=1$oJjpDpRWJst96BpWvlZJKA$Vjzas0eq45r9KIGvSVD8hu1LlKT0fl12mrMj9Ae4TaQ', NULL, NULL);
INSERT INTO public.holders VALUES (436761000001, '4277424926bd92e13be649c308c545bc56510707b81cdc764e24d077408417a0', '{"name":"Anna Beispiel","email":"anna@example.org","language":"en","channels":{"sms":true,"mail":false},"full_numbers_from":"2026-09-16T22:00:00Z","notices_read":0,"manages_company":false}', '$argon2id$v=19$m=19456,t=2,p=1$IzMJKjloL2MvPYPCtyMBQA$bRntXxhoHwRzvayP+0B3VKN4Us37WAtkMKzGpGgx5FM', NULL, '4a95ec93cecade71adde87c3609e50405bf85f1c2aadc2ee480b446a9ce3a0bdd82a9a4785daf6529739b49014340a8a');
INSERT INTO public.holders VALUES (436761000003, '30647e4f67a1b9b346bc752b274d2ab4090e6e297f84963be86c76c6c2870f85', '{"name":null,"email":null,"language":null,"channels":{"sms":true,"mail":false},"full_numbers_from":null,"notices_read":0,"manages_company":false}', '$argon2id$v=19$m=19456,t=2,p=1$egU0LVg7mBj5o/Tk10oETA$EN8cxFCQ/PCYzeKIuz6snnhtfUYg/xHHQ+mtI8rTNrI', NULL, NULL);
INSERT INTO public.holders VALUES (436761000008, 'bc05700621ed3be41fb4c7725f144eda71584a7e47996279a5918d0f5cdf1e28', '{"name":"Hanna Neu","email":null,"language":null,"channels":{"sms":true,"mail":false},"full_numbers_from":null,"notices_read":0,"manages_company":false}', NULL, NULL, NULL);
INSERT INTO public.holders VALUES (436761000004, '1e0b41c756b0dc5a18449202a4e598730b36059cb8c43cb31e5fb169f0c20d34', '{"name":"Dora Muster","email":"dora@example.org","language":"de","channels":{"sms":true,"mail":false},"full_numbers_from":null,"notices_read":0,"manages_company":true}', '$argon2id$v=19$m=19456,t=2,p=1$DLOzjwqKbIP/FtiDrrL3OQ$CrQEPwsF4Nl3pcPutj4hZrDH5OYKJyjeqxv9LsySDhk', NULL, NULL);
INSERT INTO public.holders VALUES (436761000005, 'f922608490b759d3e31b06de6bd0b75f1723f4d371c31f0f5f7a1702a897a4d8', '{"name":"Emil Örnek","email":null,"language":null,"channels":{"sms":true,"mail":false},"full_numbers_from":null,"notices_read":0,"manages_company":false}', '$argon2id$v=19$m=19456,t=2,p=1$Un8paK21x/EqSO0Rb1ROoQ$ATen2MwfRkLF8sAmont4bCPJRedwUC1eAUmpZCgMoYA', NULL, NULL);
INSERT INTO public.holders VALUES (436761000007, 'ba2fe880e598a908d122416cc60e66aae7ba9dd3694177c2a5a7752f90496512', '{"name":"Gustav Fernweh","email":null,"language":null,"channels":{"sms":true,"mail":false},"full_numbers_from":null,"notices_read":0,"manages_company":false}', '$argon2id$v=19$m=19456,t=2,p=1$mgSpFy/c0hl9cGtbZGTpXA$es0tJhyipGn2aYHkC1ephRWlLsrZ7Xt0NQcnNglc+as', NULL, NULL);
INSERT INTO public.invoice_payments VALUES (436761000004, 1, 1796115480);
INSERT INTO public.invoices VALUES (436761000004, 1, 97600, '{"number":1,"line":"+436761000004","seller":{"name":"Takt","address":"","vat_id":null},"buyer":{"name":"Muster GmbH","address":"","vat_id":null},"iban":null,"due":"2026-09-15","invoice":{"month":"2026-08","issued":"2026-08-31T22:00:00Z","tariff":"business-small-vpn","items":[{"kind":{"type":"monthly-fee","month":"2026-08"},"count":1,"amount":"8.1300"}],"net":"8.1300","vat_percent":20,"vat":"1.6300","total":"9.7600","credit_applied":"0.0000","fee_changes":[]}}');
INSERT INTO public.invoices VALUES (436761000005, 2, 97600, '{"number":2,"line":"+436761000005","seller":{"name":"Takt","address":"","vat_id":null},"buyer":{"name":"Muster GmbH","address":"","vat_id":null},"iban":null,"due":"2026-09-15","invoice":{"month":"2026-08","issued":"2026-08-31T22:00:00Z","tariff":"business-small-vpn","items":[{"kind":{"type":"monthly-fee","month":"2026-08"},"count":1,"amount":"8.1300"}],"net":"8.1300","vat_percent":20,"vat":"1.6300","total":"9.7600","credit_applied":"0.0000","fee_changes":[]}}');
INSERT INTO public.invoices VALUES (436761000004, 3, 281000, '{"number":3,"line":"+436761000004","seller":{"name":"Beispiel Mobilfunk GmbH","address":"Beispielgasse 1, 1010 Wien","vat_id":"ATU00000000"},"buyer":{"name":"Muster GmbH","address":"","vat_id":null},"iban":"AT483200000012345864","due":"2026-10-15","invoice":{"month":"2026-09","issued":"2026-09-30T22:00:00Z","tariff":"business-small-vpn","items":[{"kind":{"type":"monthly-fee","month":"2026-09"},"count":1,"amount":"20.9900"},{"kind":{"type":"usage","kind":"call"},"count":1,"amount":"2.4300"}],"net":"23.4200","vat_percent":20,"vat":"4.6800","total":"28.1000","credit_applied":"0.0000","fee_changes":[]}}');
INSERT INTO public.invoices VALUES (436761000004, 4, 251900, '{"number":4,"line":"+436761000004","seller":{"name":"Beispiel Mobilfunk GmbH","address":"Beispielgasse 1, 1010 Wien","vat_id":"ATU00000000"},"buyer":{"name":"Muster GmbH","address":"","vat_id":null},"iban":"AT483200000012345864","due":"2026-11-15","invoice":{"month":"2026-10","issued":"2026-10-31T23:00:00Z","tariff":"business-small-vpn","items":[{"kind":{"type":"monthly-fee","month":"2026-10"},"count":1,"amount":"20.9900"}],"net":"20.9900","vat_percent":20,"vat":"4.2000","total":"25.1900","credit_applied":"0.0000","fee_changes":[]}}');
INSERT INTO public.invoices VALUES (436761000005, 5, 371900, '{"number":5,"line":"+436761000005","seller":{"name":"Beispiel Mobilfunk GmbH","address":"Beispielgasse 1, 1010 Wien","vat_id":"ATU00000000"},"buyer":{"name":"Muster GmbH","address":"","vat_id":null},"iban":"AT483200000012345864","due":"2026-10-15","invoice":{"month":"2026-09","issued":"2026-09-30T22:00:00Z","tariff":"business-small-vpn","items":[{"kind":{"type":"monthly-fee","month":"2026-09"},"count":1,"amount":"20.9900"},{"kind":{"type":"usage","kind":"data"},"count":1,"amount":"10.0000"}],"net":"30.9900","vat_percent":20,"vat":"6.2000","total":"37.1900","credit_applied":"0.0000","fee_changes":[]}}');
INSERT INTO public.invoices VALUES (436761000005, 6, 251900, '{"number":6,"line":"+436761000005","seller":{"name":"Beispiel Mobilfunk GmbH","address":"Beispielgasse 1, 1010 Wien","vat_id":"ATU00000000"},"buyer":{"name":"Muster GmbH","address":"","vat_id":null},"iban":"AT483200000012345864","due":"2026-11-15","invoice":{"month":"2026-10","issued":"2026-10-31T23:00:00Z","tariff":"business-small-vpn","items":[{"kind":{"type":"monthly-fee","month":"2026-10"},"count":1,"amount":"20.9900"}],"net":"20.9900","vat_percent":20,"vat":"4.2000","total":"25.1900","credit_applied":"0.0000","fee_changes":[]}}');
INSERT INTO public.invoices VALUES (436761000004, 7, 251900, '{"number":7,"line":"+436761000004","seller":{"name":"Beispiel Mobilfunk GmbH","address":"Beispielgasse 1, 1010 Wien","vat_id":"ATU00000000"},"buyer":{"name":"Muster GmbH","address":"","vat_id":null},"iban":"AT483200000012345864","due":"2026-12-15","invoice":{"month":"2026-11","issued":"2026-11-30T23:00:00Z","tariff":"business-small-vpn","items":[{"kind":{"type":"monthly-fee","month":"2026-11"},"count":1,"amount":"20.9900"}],"net":"20.9900","vat_percent":20,"vat":"4.2000","total":"25.1900","credit_applied":"0.0000","fee_changes":[]}}');
INSERT INTO public.invoices VALUES (436761000005, 8, 291800, '{"number":8,"line":"+436761000005","seller":{"name":"Beispiel Mobilfunk GmbH","address":"Beispielgasse 1, 1010 Wien","vat_id":"ATU00000000"},"buyer":{"name":"Muster GmbH","address":"","vat_id":null},"iban":"AT483200000012345864","due":"2026-12-15","invoice":{"month":"2026-11","issued":"2026-11-30T23:00:00Z","tariff":"business-small-vpn","items":[{"kind":{"type":"monthly-fee","month":"2026-11"},"count":1,"amount":"20.9900"},{"kind":{"type":"option","product":"norton-security"},"count":1,"amount":"3.3300"}],"net":"24.3200","vat_percent":20,"vat":"4.8600","total":"29.1800","credit_applied":"0.0000","fee_changes":[]}}');
INSERT INTO public.known_browsers VALUES (436761000001, 'eee644f3e730409646217c5a723aec4f94bdb7c8f9bc5adf7c94e673f244456f', 1796806800);
INSERT INTO public.known_browsers VALUES (436761000004, '0852d670bb2ce14e4d502cceb462768510b6da773622aaa893563c33fff31bba', 1796806800);
INSERT INTO public.known_browsers VALUES (436761000002, '6aa4a5df6926c505a8941814fe9b8188d7360aaf7e9e351546a78b6e8171384c', 1796806800);
INSERT INTO public.known_browsers VALUES (436761000007, '1aeb4e98eda92415afb9178751956743c6b4f854dc0e221c0a4fbdb20de18088', 1803805200);
INSERT INTO public.known_browsers VALUES (436761000001, 'ceea8d5860bb3d897322ce24fb096a0aa0842151e959c334d3215fadaeebf8d8', 1803891480);
INSERT INTO public.known_browsers VALUES (436761000003, '319273718843e8f430b5ac6a0246f736d2c82541c7508f695d3506fb0471835d', 1803891480);
INSERT INTO public.lines VALUES (436761000002, NULL, NULL, 5, 7, 3, 4, 1, '{"now":"2026-09-10T09:00:00Z","activated":"2026-08-20T09:00:00Z","age_unknown":true,"tariff":{"first":"prepaid-base"},"registered":true,"tie_shown":true,"tie":{"first":true},"fair_use":{"first_day":"2026-09-01","days":[31457280,15728640,52428800]},"visits":{"US":"2026-09-03T10:00:00Z"},"deactivation":{"at":"2026-09-10T09:00:00Z","payout_until":null}}');
INSERT INTO public.lines VALUES (436761000006, NULL, 1796209200, 5, 3, 1, 7, 0, '{"now":"2026-12-01T08:58:00Z","activated":"2026-08-20T09:00:00Z","age_unknown":true,"tariff":{"first":"prepaid-base"},"registered":true,"tie_shown":true,"tie":{"first":true},"credit":{"lots":[{"amount":"0.2000"}]},"package":{"product":"start","phase":{"reserved":{"until":"2027-03-11T23:00:00Z","switched":false}}},"grants_given":3,"retired_until":"2026-11-11T23:00:00Z","idle":{"since":"2026-09-02T10:00:00Z","months":3},"fair_use":{"first_day":"2026-09-02","days":[165000000000]}}');
INSERT INTO public.lines VALUES (436761000003, NULL, 1797760800, 4, 2, 0, 3, 1, '{"now":"2026-12-01T08:58:00Z","activated":"2026-08-20T09:00:00Z","age_unknown":true,"tariff":{"first":"prepaid-base"},"registered":false,"tie_shown":true,"tie":{"first":false},"credit":{"lots":[{"amount":"4.5000"}]},"idle":{"since":"2026-08-20T09:00:00Z","months":4}}');
INSERT INTO public.lines VALUES (436761000007, NULL, 1796166000, 10, 7, 1, 11, 0, '{"now":"2026-12-01T08:58:00Z","activated":"2026-08-20T09:00:00Z","age_unknown":true,"tariff":{"first":"prepaid-base"},"registered":true,"tie_shown":true,"tie":{"first":true},"credit":{"lots":[{"amount":"64.8000"}]},"package":{"product":"plus","phase":{"running":{"period":{"start":"2026-11-11T23:00:00Z","end":"2026-12-09T23:00:00Z"}}}},"grants":[{"id":4,"product":"plus","origin":"package","period":{"start":"2026-11-11T23:00:00Z","end":"2026-12-09T23:00:00Z"},"allowances":[{"kind":"data","limit":42949672960,"used":500000768},{"kind":"eu-data","limit":24696061952,"used":500000768},{"kind":"minutes","limit":120000},{"kind":"sms","limit":1000}]}],"grants_given":4,"retired_until":"2026-11-11T23:00:00Z","idle":{"since":"2026-12-01T08:50:00Z","months":3},"fair_use":{"surcharged":{"first":false,"changes":[["2026-09-10T09:00:00Z",true],["2026-09-16T22:00:00Z",false]]},"test_at":"2026-12-01T23:00:00Z","first_day":"2026-12-01","days":[-7500000000]},"visits":{"PT":"2026-12-01T08:50:00Z"}}');
INSERT INTO public.lines VALUES (436761000004, 1, 1798758000, 9, 14, 2, 7, 0, '{"now":"2026-12-01T08:58:00Z","activated":"2026-08-20T09:00:00Z","age_unknown":true,"tariff":{"first":"business-small-vpn"},"registered":true,"tie_shown":true,"tie":{"first":true},"contract":{"since":"2026-08-20T09:00:00Z","beginning":{"taken-over":"2026-08-20T09:00:00Z"},"month":"2026-12","indexation":{"base_year":2025,"compared":2025}},"grants":[{"id":5,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-11-30T23:00:00Z","end":"2026-12-31T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}],"grants_given":5,"retired_until":"2026-11-30T23:00:00Z","fair_use":{"first_day":"2026-09-01","days":[78643200,32768000]}}');
INSERT INTO public.lines VALUES (436761000005, 1, 1797760800, 8, 16, 2, 8, 1, '{"now":"2026-12-01T08:58:00Z","activated":"2026-08-20T09:00:00Z","age_unknown":true,"tariff":{"first":"business-small-vpn"},"registered":true,"tie_shown":true,"tie":{"first":true},"contract":{"since":"2026-08-20T09:00:00Z","beginning":{"taken-over":"2026-08-20T09:00:00Z"},"month":"2026-12","items":[{"kind":{"type":"service","service":"reminder"},"count":1,"amount":"4.0833"},{"kind":{"type":"usage","kind":"call"},"count":1,"amount":"0.3800"}],"options":[{"product":"norton-security","since":"2026-08-20T09:00:00Z","months":4,"trial":false,"cancelled":false}],"indexation":{"base_year":2025,"compared":2025}},"grants":[{"id":5,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-11-30T23:00:00Z","end":"2026-12-31T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}],"grants_given":5,"retired_until":"2026-11-30T23:00:00Z","fair_use":{"first_day":"2026-09-02","days":[30000000,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,15990784]},"spending":[{"month":"2026-09","basis":"net","spent":"10.0000","raised":0}],"visits":{"CH":"2026-09-02T10:00:00Z"}}');
INSERT INTO public.lines VALUES (436761000008, NULL, 1803891480, 2, 2, 1, 0, 0, '{"now":"2026-12-01T08:58:00Z","activated":"2026-12-01T08:58:00Z","age_unknown":true,"tariff":{"first":"prepaid-base"},"registered":true,"tie_shown":true,"tie":{"first":true},"credit":{"debt":"14.8000"},"idle":{"since":"2026-12-01T08:58:00Z","months":3},"fair_use":{"first_day":"2026-12-01","days":[314572800]}}');
INSERT INTO public.lines VALUES (436761000001, NULL, 1796115900, 22, 16, 7, 24, 7, '{"now":"2026-12-01T08:58:00Z","activated":"2026-08-20T09:00:00Z","age_unknown":true,"tariff":{"first":"prepaid-base"},"registered":true,"tie_shown":true,"tie":{"first":true},"credit":{"lots":[{"amount":"77.2960"},{"amount":"5.0000","bonus":true},{"amount":"20.0000"}]},"package":{"product":"klax-unlimited","phase":{"running":{"period":{"start":"2026-11-11T23:00:00Z","end":"2026-12-09T23:00:00Z"},"then":{"switch":"plus"}}}},"add_ons":[{"product":"extra-intl","until":"2026-12-03T10:00:00Z","cancelled":false}],"grants":[{"id":6,"product":"extra-intl","origin":"add-on","period":{"start":"2026-11-05T10:00:00Z","end":"2026-12-03T10:00:00Z"},"allowances":[{"kind":"intl-minutes","limit":6000}]},{"id":7,"product":"klax-unlimited","origin":"package","period":{"start":"2026-11-11T23:00:00Z","end":"2026-12-09T23:00:00Z"},"allowances":[{"kind":"data","used":90112},{"kind":"eu-data","limit":49392123904,"used":90112},{"kind":"minutes"},{"kind":"sms"},{"kind":"intl-minutes","limit":9000},{"kind":"intl-sms","limit":150}]},{"id":8,"product":"extra-data","origin":"add-on","period":{"start":"2026-12-01T08:58:00Z","end":"2026-12-29T08:58:00Z"},"allowances":[{"kind":"data","limit":5368709120}]}],"grants_given":8,"retired_until":"2026-11-11T23:00:00Z","idle":{"since":"2026-12-01T08:48:00Z","months":3},"services":{"set":["bar-premium","loan-phone"],"forwardings":{"busy":"+436641234567"},"ordered":[["puk","2026-12-01T08:58:00Z"],["bar-premium","2026-12-01T08:58:00Z"]],"esim_profiles":{"89048904890489048904890489048904":1},"deposit":{"amount":"50.0000","from_bonus":"0.0000","basis":"gross"}},"fair_use":{"test_at":"2026-12-01T23:00:00Z","first_day":"2026-09-01","days":[15990784,-786432000,23592960,24903680,0,7864320,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,-1351680]},"visits":{"IT":"2026-12-01T08:48:00Z"},"alerts":{"percent":70,"low_credit":"3.0000"},"reservations":[{"id":"7:network:open","asked":120,"quantity":120,"money":"0.0000","data_abroad":false,"draws":[{"grant":6,"product":"extra-intl","allowance":"intl-minutes","quantity":120}],"expires":"2026-12-01T09:05:00Z"}]}');
INSERT INTO public.links VALUES (436761000001, 436761000006);
INSERT INTO public.notices VALUES (436761000001, 1, 1787216400, '{"type":"account","event":"password-changed"}');
INSERT INTO public.notices VALUES (436761000002, 1, 1787216400, '{"type":"account","event":"password-changed"}');
INSERT INTO public.notices VALUES (436761000003, 1, 1787216400, '{"type":"account","event":"password-changed"}');
INSERT INTO public.notices VALUES (436761000004, 1, 1787216400, '{"type":"account","event":"password-changed"}');
INSERT INTO public.notices VALUES (436761000005, 1, 1787216400, '{"type":"account","event":"password-changed"}');
INSERT INTO public.notices VALUES (436761000006, 1, 1787216400, '{"type":"account","event":"password-changed"}');
INSERT INTO public.notices VALUES (436761000007, 1, 1787216400, '{"type":"account","event":"password-changed"}');
INSERT INTO public.notices VALUES (436761000001, 2, 1789030800, '{"type":"welcome","travel":{"country":"IT","zone":1,"basis":"gross","call_out":"0.0000","call_in":"0.0000","sms":"0.0000","data":"like-home"}}');
INSERT INTO public.notices VALUES (436761000001, 3, 1789030800, '{"type":"welcome","travel":{"country":"CH","zone":2,"basis":"gross","call_out":"0.8520","call_in":"0.4080","sms":"0.2520","data":"add-on-needed"}}');
INSERT INTO public.notices VALUES (436761000002, 2, 1789030800, '{"type":"welcome","travel":{"country":"US","zone":3,"basis":"gross","call_out":"1.5960","call_in":"0.5520","sms":"0.3000","data":"add-on-needed"}}');
INSERT INTO public.notices VALUES (436761000004, 2, 1788213600, '{"type":"invoice-issued","month":"2026-08","payable":"9.7600"}');
INSERT INTO public.notices VALUES (436761000005, 2, 1788213600, '{"type":"invoice-issued","month":"2026-08","payable":"9.7600"}');
INSERT INTO public.notices VALUES (436761000005, 3, 1789030800, '{"type":"welcome","travel":{"country":"CH","zone":2,"basis":"net","call_out":"0.7100","call_in":"0.3400","sms":"0.2100","data":{"priced":{"price":"0.5000","block_bytes":102400}}}}');
INSERT INTO public.notices VALUES (436761000006, 2, 1789030800, '{"type":"allowance-used-up","product":"start","allowance":"data"}');
INSERT INTO public.notices VALUES (436761000001, 4, 1789030800, '{"type":"topped-up","amount":"10.0000","credit":"256.7960"}');
INSERT INTO public.notices VALUES (436761000001, 5, 1789030800, '{"type":"account","event":"full-numbers-declared"}');
INSERT INTO public.notices VALUES (436761000001, 6, 1789030800, '{"type":"account","event":"handed-in"}');
INSERT INTO public.notices VALUES (436761000001, 7, 1789030800, '{"type":"booked","product":"extra-intl","fee":"3.6000","until":"2026-10-08T09:00:00Z"}');
INSERT INTO public.notices VALUES (436761000004, 3, 1789030800, '{"type":"cancelled","product":"norton-security","until":"2026-11-20T10:00:00Z"}');
INSERT INTO public.notices VALUES (436761000001, 8, 1789030800, '{"type":"bonus-given","amount":"5.0000","credit":"258.1960"}');
INSERT INTO public.notices VALUES (436761000002, 3, 1789030800, '{"type":"deactivated","payout_until":"2027-03-10T10:00:00Z"}');
INSERT INTO public.notices VALUES (436761000007, 2, 1789030800, '{"type":"fair-use-surcharged","until":"2026-09-16T22:00:00Z"}');
INSERT INTO public.notices VALUES (436761000002, 4, 1789030800, '{"type":"paid-out","amount":"21.9100"}');
INSERT INTO public.notices VALUES (436761000001, 9, 1789596000, '{"type":"renewed","product":"klax-unlimited","fee":"29.9000","until":"2026-10-14T22:00:00Z"}');
INSERT INTO public.notices VALUES (436761000001, 10, 1791450000, '{"type":"renewed","product":"extra-intl","fee":"3.6000","until":"2026-11-05T10:00:00Z"}');
INSERT INTO public.notices VALUES (436761000001, 11, 1792015200, '{"type":"renewed","product":"klax-unlimited","fee":"29.9000","until":"2026-11-11T23:00:00Z"}');
INSERT INTO public.notices VALUES (436761000001, 12, 1793872800, '{"type":"renewed","product":"extra-intl","fee":"3.6000","until":"2026-12-03T10:00:00Z"}');
INSERT INTO public.notices VALUES (436761000001, 13, 1794438000, '{"type":"renewed","product":"klax-unlimited","fee":"29.9000","until":"2026-12-09T23:00:00Z"}');
INSERT INTO public.notices VALUES (436761000003, 2, 1795168800, '{"type":"inactivity-fee","fee":"0.5000"}');
INSERT INTO public.notices VALUES (436761000004, 4, 1790805600, '{"type":"invoice-issued","month":"2026-09","payable":"28.1000"}');
INSERT INTO public.notices VALUES (436761000004, 5, 1793487600, '{"type":"invoice-issued","month":"2026-10","payable":"25.1900"}');
INSERT INTO public.notices VALUES (436761000004, 6, 1795168800, '{"type":"ended","product":"norton-security"}');
INSERT INTO public.notices VALUES (436761000005, 4, 1790805600, '{"type":"invoice-issued","month":"2026-09","payable":"37.1900"}');
INSERT INTO public.notices VALUES (436761000005, 5, 1793487600, '{"type":"invoice-issued","month":"2026-10","payable":"25.1900"}');
INSERT INTO public.notices VALUES (436761000005, 6, 1794564000, '{"type":"trial-ending","product":"norton-security","fee":"3.3300","on":"2026-11-20T10:00:00Z"}');
INSERT INTO public.notices VALUES (436761000006, 3, 1789596000, '{"type":"renewed","product":"start","fee":"9.9000","until":"2026-10-14T22:00:00Z"}');
INSERT INTO public.notices VALUES (436761000006, 4, 1792015200, '{"type":"renewed","product":"start","fee":"9.9000","until":"2026-11-11T23:00:00Z"}');
INSERT INTO public.notices VALUES (436761000006, 5, 1794178800, '{"type":"renewal-short","product":"start","fee":"9.9000","short":"9.7000","on":"2026-11-11T23:00:00Z"}');
INSERT INTO public.notices VALUES (436761000006, 6, 1794438000, '{"type":"reserved","product":"start","short":"9.7000","until":"2027-03-11T23:00:00Z"}');
INSERT INTO public.notices VALUES (436761000007, 3, 1789596000, '{"type":"renewed","product":"plus","fee":"14.9000","until":"2026-10-14T22:00:00Z"}');
INSERT INTO public.notices VALUES (436761000007, 4, 1789596000, '{"type":"fair-use-cleared"}');
INSERT INTO public.notices VALUES (436761000007, 5, 1792015200, '{"type":"renewed","product":"plus","fee":"14.9000","until":"2026-11-11T23:00:00Z"}');
INSERT INTO public.notices VALUES (436761000007, 6, 1794438000, '{"type":"renewed","product":"plus","fee":"14.9000","until":"2026-12-09T23:00:00Z"}');
INSERT INTO public.notices VALUES (436761000007, 7, 1795168800, '{"type":"inactivity-fee","fee":"0.5000"}');
INSERT INTO public.notices VALUES (436761000007, 8, 1796029200, '{"type":"topped-up","amount":"20.0000","credit":"54.8000"}');
INSERT INTO public.notices VALUES (436761000007, 9, 1796029200, '{"type":"topped-up","amount":"10.0000","credit":"64.8000"}');
INSERT INTO public.notices VALUES (436761000007, 10, 1796029200, '{"type":"account","event":"auto-top-up-set"}');
INSERT INTO public.notices VALUES (436761000004, 7, 1796079600, '{"type":"invoice-issued","month":"2026-11","payable":"25.1900"}');
INSERT INTO public.notices VALUES (436761000005, 7, 1796079600, '{"type":"invoice-issued","month":"2026-11","payable":"29.1800"}');
INSERT INTO public.notices VALUES (436761000001, 14, 1796115480, '{"type":"service-ordered","service":"puk","fee":"3.0000"}');
INSERT INTO public.notices VALUES (436761000001, 15, 1796115480, '{"type":"service-ordered","service":"call-forwarding","fee":"20.0000"}');
INSERT INTO public.notices VALUES (436761000001, 16, 1796115480, '{"type":"service-ordered","service":"bar-premium","fee":"0.0000"}');
INSERT INTO public.notices VALUES (436761000001, 17, 1796115480, '{"type":"service-ordered","service":"esim","fee":"0.0000"}');
INSERT INTO public.notices VALUES (436761000001, 18, 1796115480, '{"type":"service-ordered","service":"loan-phone","fee":"0.0000"}');
INSERT INTO public.notices VALUES (436761000001, 19, 1796115480, '{"type":"booked","product":"extra-data","fee":"6.0000","until":"2026-12-29T08:58:00Z"}');
INSERT INTO public.notices VALUES (436761000001, 20, 1796115480, '{"type":"switch-pending","product":"plus","from":"2026-12-09T23:00:00Z"}');
INSERT INTO public.notices VALUES (436761000001, 21, 1796115480, '{"type":"account","event":"handed-in"}');
INSERT INTO public.notices VALUES (436761000006, 7, 1796115480, '{"type":"account","event":"line-shared"}');
INSERT INTO public.notices VALUES (436761000001, 22, 1796115480, '{"type":"account","event":"token-created"}');
INSERT INTO public.notices VALUES (436761000003, 3, 1796115480, '{"type":"account","event":"handed-in"}');
INSERT INTO public.notices VALUES (436761000005, 8, 1796115480, '{"type":"service-ordered","service":"reminder","fee":"4.0833"}');
INSERT INTO public.notices VALUES (436761000001, 23, 1796115480, '{"type":"topped-up","amount":"20.0000","credit":"102.2960"}');
INSERT INTO public.notices VALUES (436761000007, 11, 1796115480, '{"type":"welcome","travel":{"country":"PT","zone":1,"basis":"gross","call_out":"0.0000","call_in":"0.0000","sms":"0.0000","data":"like-home"}}');
INSERT INTO public.notices VALUES (436761000001, 24, 1796115480, '{"type":"welcome","travel":{"country":"IT","zone":1,"basis":"gross","call_out":"0.0000","call_in":"0.0000","sms":"0.0000","data":"like-home"}}');
INSERT INTO public.operations VALUES ('form:436761000001', '0eb4471cb3ccadf839636879566ad35e17da67c4afb96679283597c92c105c26', 436761000001, 1789030800, '0fa0205c61c11aae1aac75a1fc99645dc7ef032b921a0bfb4539a976e53938e7', '{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO public.operations VALUES ('form:436761000001', '56fa6cda81409eb1f2f4eeafddf0cb6759cf55dc1fe892ab7beb795daaee4652', 436761000001, 1789030800, '721ac7e91120aab2d363997d778afc9ca0bc2612f2ee2c2eb5e43a1be52e92bd', '{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO public.operations VALUES ('form:436761000001', 'f818c13bf608fb5e835629cdb9ffbd81b771b3565b509892d34eba06574ee0de', 436761000001, 1789030800, '063a99a8d7b369c63a3c69f962e52027fdc7cf31abb4db9fcbf48ca47f5628ac', '{"charge":"3.6000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO public.operations VALUES ('form:436761000004', 'b032ce16df732746c7b1d6e7f8da8695e76ce91c3f89fe99219f883d17ff8fec', 436761000004, 1789030800, '44550d234dfdec7174122c3a74bbef07c99c4ea1c01a0036414e44cc3cd51fc2', '{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO public.operations VALUES ('form:436761000001', 'bbe42e3a359488059fc9f898cb46224bb5ee0add0c40b7810173a839299b9d92', 436761000001, 1789030800, 'ed4698b7d164f329c8ca9cce155c75edca95a7b3a875ccf83d4ae0e1936d2dd9', '{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO public.operations VALUES ('form:436761000002', '73864070941fd7f8750deac4d960b842c42e0b4b8b9594240bd6a33a1101fb0a', 436761000002, 1789030800, 'a8a66a6abe7781b805d414734211eb8d754f49794ecfa73f1bbe4ed7e98eb6b4', '{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO public.operations VALUES ('form:436761000007', '65e7f714df6995cb3a3212510e0ca2f1e30b5437630944a8b202991f1714f1b2', 436761000007, 1789030800, '953c02a9cac506ebc12b1ba2f7f1a6d13a3cc4baba7b83b948325f045a4e671a', '{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO public.operations VALUES ('form:436761000002', '1b1fa2d5ea42cfcff13ee8895b84883121fca48505b6a3f5162ac167302b9393', 436761000002, 1789030800, 'dbcfbda48df64bd975519d9d8757d42d32542c627c7ab4a761c2347887ebf1ab', '{"charge":"14.9000","from_bonus":"0.0000","deposit":"0.0000","paid_out":"21.9100","reactivated":null}');
INSERT INTO public.operations VALUES ('form:436761000001', 'eea0cb8063c98b2b270288a2106b5bfc2d80872b7f5d5c41f809d7b58ca68e04', 436761000001, 1796115480, '5d61931796daf0431687ea9c731c1c66b6400fbfa338cf322dcd356becf5d21b', '{"charge":"3.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"gross"}');
INSERT INTO public.operations VALUES ('form:436761000001', 'ea25605dcd93ebd4f5e32252f771251acae79bfd82366fb4febc1f9487fe8995', 436761000001, 1796115480, 'f95c38da5986611d8f56e8f09e2fe696d9266db3dd6e0ff9a261c5b7bccc68f4', '{"charge":"20.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"gross"}');
INSERT INTO public.operations VALUES ('form:436761000001', 'b62018524427433df9bbd56a72d6fce9a557447d893baa1f64663af236f669ed', 436761000001, 1796115480, '90faa1809f6a26f8e09ee3a1dd4e1718211b3a314056abd3cc5f1298974f42ff', '{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"gross"}');
INSERT INTO public.operations VALUES ('form:436761000001', 'f2cff2881aea5144a180814fcb378031d4ca9de40f0e7f375b499f69bf5f39ab', 436761000001, 1796115480, '020f7358ec584ee47e0221e72635c88e32087c52df026071fd80765d690f7803', '{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"gross"}');
INSERT INTO public.operations VALUES ('form:436761000001', '3b4d152e421a1db3e8a81d849778d1526fe258f326c7c5f9c311f9640603e58f', 436761000001, 1796115480, 'd583189544b7765410a715a01c15d607a139a1f9a5bb4f25818057e637713180', '{"charge":"0.0000","from_bonus":"0.0000","deposit":"50.0000","paid_out":null,"reactivated":null,"basis":"gross"}');
INSERT INTO public.operations VALUES ('form:436761000001', 'eb6d81c0f9a407eb9a41d6c75fdfe47b3fe8b2ddb8c1b7a29637af46e76fbc96', 436761000001, 1796115480, '53ef5c76f6181bde9fcf7ad0670be5c6cd1d8cbb6c47f7b0785a0f3b6c48f676', '{"charge":"6.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO public.operations VALUES ('form:436761000001', '5cfd07b9a10740d8a74e228f3eb4db879896fddeb1d4476a5b9b172e9e446cc8', 436761000001, 1796115480, '45c23a09f8b44f99d320a0c2ace47d2d5976d675a4d5ebb7bd8d825aebc685c3', '{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO public.operations VALUES ('form:436761000001', '9a9851a4f608adac882637b6628116a8feae11dddd0ce3452085ce755d51f510', 436761000001, 1796115480, '2a3a4f46d5a6042e9a5bc9bf0c3f07c23853f1582707052fbdf8aec740687298', '{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO public.operations VALUES ('form:436761000003', 'cc25f1fbcee6f1d64a609e21e48220a929e2df26f991835c48556d0b0889ad69', 436761000003, 1796115480, 'e1222aa1bd42ff5f3c7c2e546b7d85787b0de442ae648af30213a3bd1dc3b577', '{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO public.operations VALUES ('form:436761000005', '6e5d7507ffeffd136da5960e78787330874465f7210b4c91bcf8ee14ffe481d0', 436761000005, 1796115480, 'ab3f110883017df2ef902f2eaeacccc25d4a77f3907203ab898a90a96228848b', '{"charge":"4.0833","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"net"}');
INSERT INTO public.operations VALUES ('api', 'till-1', 436761000001, 1796115480, '20d822c375072572e7e932ca06794251d8a2717d65d9f72cf823066702b84d36', '{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (31, 436761000001, 'sms', '{"address":null,"language":"en","content":{"notice":{"type":"renewed","product":"extra-intl","fee":"3.6000","until":"2026-12-03T10:00:00Z"}}}', 1, NULL, 1793872800, NULL, 1794132000, 0, 'expired', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (32, 436761000001, 'sms', '{"address":null,"language":"en","content":{"notice":{"type":"renewed","product":"klax-unlimited","fee":"29.9000","until":"2026-12-09T23:00:00Z"}}}', 1, NULL, 1794438000, NULL, 1794697200, 0, 'expired', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (33, 436761000003, 'sms', '{"address":null,"language":null,"content":{"notice":{"type":"inactivity-fee","fee":"0.5000"}}}', 1, NULL, 1795168800, NULL, 1795428000, 0, 'expired', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (36, 436761000004, 'sms', '{"address":null,"language":"de","content":{"notice":{"type":"ended","product":"norton-security"}}}', 1, NULL, 1795168800, NULL, 1795428000, 0, 'expired', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (37, 436761000005, 'sms', '{"address":null,"language":null,"content":{"notice":{"type":"trial-ending","product":"norton-security","fee":"3.3300","on":"2026-11-20T10:00:00Z"}}}', 1, NULL, 1794564000, NULL, 1794823200, 0, 'expired', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (47, 436761000007, 'sms', '{"address":null,"language":null,"content":{"notice":{"type":"topped-up","amount":"20.0000","credit":"54.8000"}}}', 1, NULL, 1796029200, 1796115485, 1796288400, 1, 'pending', 'Kannel answered 503 Service Unavailable');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (49, 436761000007, 'sms', '{"address":null,"language":null,"content":{"notice":{"type":"account","event":"auto-top-up-set"}}}', 1, NULL, 1796029200, 1796115485, 1796288400, 1, 'pending', 'Kannel answered 503 Service Unavailable');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (48, 436761000007, 'sms', '{"address":null,"language":null,"content":{"notice":{"type":"topped-up","amount":"10.0000","credit":"64.8000"}}}', 1, NULL, 1796029200, 1796115485, 1796288400, 1, 'pending', 'Kannel answered 503 Service Unavailable');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (40, 436761000006, 'sms', '{"address":null,"language":null,"content":{"notice":{"type":"renewal-short","product":"start","fee":"9.9000","short":"9.7000","on":"2026-11-11T23:00:00Z"}}}', 1, NULL, 1794178800, NULL, 1794438000, 0, 'expired', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (41, 436761000006, 'sms', '{"address":null,"language":null,"content":{"notice":{"type":"reserved","product":"start","short":"9.7000","until":"2027-03-11T23:00:00Z"}}}', 1, NULL, 1794438000, NULL, 1794697200, 0, 'expired', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (45, 436761000007, 'sms', '{"address":null,"language":null,"content":{"notice":{"type":"renewed","product":"plus","fee":"14.9000","until":"2026-12-09T23:00:00Z"}}}', 1, NULL, 1794438000, NULL, 1794697200, 0, 'expired', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (46, 436761000007, 'sms', '{"address":null,"language":null,"content":{"notice":{"type":"inactivity-fee","fee":"0.5000"}}}', 1, NULL, 1795168800, NULL, 1795428000, 0, 'expired', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (52, 436761000001, 'mail', '{"address":"anna@example.org","language":"en","content":{"notice":{"type":"service-ordered","service":"puk","fee":"3.0000"}}}', 1, NULL, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (53, 436761000001, 'network', '{"address":null,"language":null,"content":{"network":{"case":3}}}', 1, 3, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (55, 436761000001, 'mail', '{"address":"anna@example.org","language":"en","content":{"notice":{"type":"service-ordered","service":"call-forwarding","fee":"20.0000"}}}', 1, NULL, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (56, 436761000001, 'network', '{"address":null,"language":null,"content":{"network":{"case":4}}}', 1, 4, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (58, 436761000001, 'mail', '{"address":"anna@example.org","language":"en","content":{"notice":{"type":"service-ordered","service":"bar-premium","fee":"0.0000"}}}', 1, NULL, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (59, 436761000001, 'network', '{"address":null,"language":null,"content":{"network":{"case":5}}}', 1, 5, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (61, 436761000001, 'mail', '{"address":"anna@example.org","language":"en","content":{"notice":{"type":"service-ordered","service":"esim","fee":"0.0000"}}}', 1, NULL, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (62, 436761000001, 'sms', '{"address":null,"language":"en","content":{"notice":{"type":"service-ordered","service":"loan-phone","fee":"0.0000"}}}', 1, NULL, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (63, 436761000001, 'mail', '{"address":"anna@example.org","language":"en","content":{"notice":{"type":"service-ordered","service":"loan-phone","fee":"0.0000"}}}', 1, NULL, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (64, 436761000001, 'sms', '{"address":null,"language":"en","content":{"notice":{"type":"booked","product":"extra-data","fee":"6.0000","until":"2026-12-29T08:58:00Z"}}}', 1, NULL, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (65, 436761000001, 'sms', '{"address":null,"language":"en","content":{"notice":{"type":"switch-pending","product":"plus","from":"2026-12-09T23:00:00Z"}}}', 1, NULL, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (66, 436761000001, 'sms', '{"address":null,"language":"en","content":{"notice":{"type":"account","event":"handed-in"}}}', 1, NULL, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (67, 436761000001, 'mail', '{"address":"anna@example.org","language":"en","content":{"notice":{"type":"account","event":"handed-in"}}}', 1, NULL, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (68, 436761000006, 'sms', '{"address":null,"language":null,"content":{"notice":{"type":"account","event":"line-shared"}}}', 1, NULL, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (69, 436761000001, 'sms', '{"address":null,"language":"en","content":{"notice":{"type":"account","event":"token-created"}}}', 1, NULL, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (70, 436761000001, 'mail', '{"address":"anna@example.org","language":"en","content":{"notice":{"type":"account","event":"token-created"}}}', 1, NULL, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (71, 436761000003, 'sms', '{"address":null,"language":null,"content":{"notice":{"type":"account","event":"handed-in"}}}', 1, NULL, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (72, 436761000005, 'sms', '{"address":null,"language":null,"content":{"notice":{"type":"service-ordered","service":"reminder","fee":"4.0833"}}}', 1, NULL, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (73, 436761000001, 'sms', '{"address":null,"language":"en","content":{"notice":{"type":"topped-up","amount":"20.0000","credit":"102.2960"}}}', 1, NULL, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (74, 436761000007, 'sms', '{"address":null,"language":null,"content":{"notice":{"type":"welcome","travel":{"country":"PT","zone":1,"basis":"gross","call_out":"0.0000","call_in":"0.0000","sms":"0.0000","data":"like-home"}}}}', 1, NULL, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (75, 436761000001, 'sms', '{"address":null,"language":"en","content":{"notice":{"type":"welcome","travel":{"country":"IT","zone":1,"basis":"gross","call_out":"0.0000","call_in":"0.0000","sms":"0.0000","data":"like-home"}}}}', 1, NULL, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (76, 436761000001, 'mail', '{"address":"anna@example.org","language":"en","content":{"notice":{"type":"welcome","travel":{"country":"IT","zone":1,"basis":"gross","call_out":"0.0000","call_in":"0.0000","sms":"0.0000","data":"like-home"}}}}', 1, NULL, 1796115480, 1796115480, 1796374680, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (50, 436761000004, 'sms', '{"address":null,"language":"de","content":{"notice":{"type":"invoice-issued","month":"2026-11","payable":"25.1900"}}}', 1, NULL, 1796079600, 1796115485, 1796338800, 1, 'pending', 'Kannel answered 503 Service Unavailable');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (51, 436761000001, 'sms', '{"address":null,"language":"en","content":{"notice":{"type":"service-ordered","service":"puk","fee":"3.0000"}}}', 1, NULL, 1796115480, 1796115485, 1796374680, 1, 'pending', 'Kannel answered 503 Service Unavailable');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (57, 436761000001, 'sms', '{"address":null,"language":"en","content":{"notice":{"type":"service-ordered","service":"bar-premium","fee":"0.0000"}}}', 1, NULL, 1796115480, 1796115485, 1796374680, 1, 'pending', 'Kannel answered 503 Service Unavailable');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (54, 436761000001, 'sms', '{"address":null,"language":"en","content":{"notice":{"type":"service-ordered","service":"call-forwarding","fee":"20.0000"}}}', 1, NULL, 1796115480, 1796115485, 1796374680, 1, 'pending', 'Kannel answered 503 Service Unavailable');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (77, 436761000001, 'sms', '{"address":null,"language":"en","content":{"code":{"purpose":"sign-in","sealed":"791e16f7d904d7df151aeca6e182b7f8b7c09f27f243b405acc4c01609d86b8a4d926c77f2cd6357c2d4fcb9084e"}}}', 0, NULL, 1796115480, 1796115480, 1796116080, 0, 'pending', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (60, 436761000001, 'sms', '{"address":null,"language":"en","content":{"notice":{"type":"service-ordered","service":"esim","fee":"0.0000"}}}', 1, NULL, 1796115480, 1796115485, 1796374680, 1, 'pending', 'Kannel answered 503 Service Unavailable');
INSERT INTO public.payments VALUES ('2c86ac37452dd3077cb37d033d75edab', 436761000007, 1796029200, 200000, '2c86ac37452dd3077cb37d033d75edab', NULL, 1796115600, '{"kind":"once","status":"paid","paid":"2026-11-30T09:00:00Z","paid_with":"Demo EPS","declined":false,"refunds":{"taken":"0.0000","undone":"0.0000"},"chargebacks":{"taken":"0.0000","undone":"0.0000"},"credited":"20.0000","unplaced":false,"reactivated":null}');
INSERT INTO public.payments VALUES ('47c7da7fa3b848ca7e05c38d80b5730a', 436761000007, 1796029200, 100000, '47c7da7fa3b848ca7e05c38d80b5730a', NULL, 1796115600, '{"kind":"saving-card","status":"paid","paid":"2026-11-30T09:00:00Z","paid_with":"Demo 4242","declined":false,"refunds":{"taken":"0.0000","undone":"0.0000"},"chargebacks":{"taken":"0.0000","undone":"0.0000"},"credited":"10.0000","unplaced":false,"reactivated":null}');
INSERT INTO public.payout_files OVERRIDING SYSTEM VALUE VALUES (1, '{"created":"2026-09-10T09:00:00Z","transfers":[{"line":"+436761000002","case":1,"account_holder":"Bernd Auszug","iban":"AT611904300234573201","amount":"21.9100"}]}');
INSERT INTO public.settings VALUES ('key', 'eb507988fb2a31da7a597e270e690d0a29aa59fd22f87d8a8d638a2595b1d17a');
INSERT INTO public.settings VALUES ('index', '{"2025":"128.2"}');
INSERT INTO public.settings VALUES ('seller', '{"party":{"name":"Beispiel Mobilfunk GmbH","address":"Beispielgasse 1, 1010 Wien","vat_id":"ATU00000000"},"iban":"AT483200000012345864","days_to_pay":14}');
INSERT INTO public.sign_ins VALUES ('6b5018a94ba0fd70d9a62425b47f659be7895869b22bdb72b0948b57bc29c0f1', 436761000007, 1796029200, 1797238800, '{"proof":{"at":"2026-11-30T09:00:00Z","by":"password"},"holder":{"by":"password","device":null,"expires":"2026-12-30T09:00:00Z","line":"+436761000007"}}');
INSERT INTO public.sign_ins VALUES ('477cb8e7e1e80482f722af7faf77482534df21dc1098f93efc17b204ffd66756', 436761000001, 1796115480, 1797325080, '{"holder":{"by":"password","device":null,"expires":"2026-12-31T08:58:00Z","line":"+436761000001"},"proof":{"at":"2026-12-01T08:58:00Z","by":"password"}}');
INSERT INTO public.sign_ins VALUES ('63c449749b6ea26e525955a085856466181e78cc2932609d405cd23ae8028028', 436761000003, 1796115480, 1797325080, '{"holder":{"by":"password","device":null,"expires":"2026-12-31T08:58:00Z","line":"+436761000003"}}');
INSERT INTO public.sign_ins VALUES ('836d603186b46afefdf8bc41371acc4547935e666d9bcf47fe9099f6d8bf49cd', NULL, 1796115480, 1796117280, 'desk');
INSERT INTO public.staff VALUES ('demo', '$argon2id$v=19$m=19456,t=2,p=1$QmhTzc6unkRS8M3YyksGew$olaGR8ry9NWBx34FV4A9ZWawAt7Jt2IvuammZpx5C9U', 'd4e780205d1fc229c1320ebaeebd3896a58a5c40fe6ab1630ba26f354b2778b4ead400a3ede015062388629f336179f0aecd21b230a8f61c33ad8d2ccfa53b9bc151b171e486c85d', 0, NULL);
INSERT INTO public.staff VALUES ('desk', '$argon2id$v=19$m=19456,t=2,p=1$MJ+4zLiFQy6vj+n0JvWuCg$YPFPhCXgsQ9p0PBJNiQEjFYRFMMU3SsURvA8ueC2uGQ', '9081062d76d527335cdc133fbe07b7c4b629f749189e2b9cd4565c3bab4cf2888eed11dbbc6fdef92edc0c5967ab762ca7fd71e8ce18e9ca16316865bef30e43af7e457959555a6f', 59870516, 1787216400);
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (1, 1789030800, 'desk', NULL, 'sign-in');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (2, 1789030800, 'desk', NULL, 'look-queue');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (3, 1789030800, 'desk', 436761000001, 'look-line');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (4, 1789030800, 'desk', 436761000001, 'look-line');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (5, 1789030800, 'desk', 436761000001, 'look-line');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (6, 1789030800, 'desk', 436761000001, 'bonus €5.0000
As agreed');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (7, 1789030800, 'desk', 436761000001, 'look-line');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (8, 1789030800, 'desk', 436761000002, 'look-line');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (9, 1789030800, 'desk', 436761000002, 'look-line');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (10, 1789030800, 'desk', 436761000002, 'deactivate
As agreed');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (11, 1789030800, 'desk', 436761000002, 'look-line');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (12, 1789030800, 'desk', 436761000007, 'look-line');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (13, 1789030800, 'desk', 436761000007, 'look-line');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (14, 1789030800, 'desk', 436761000007, 'surcharge
As agreed');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (15, 1789030800, 'desk', 436761000007, 'look-line');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (16, 1789030800, 'desk', NULL, 'look-index');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (17, 1789030800, 'desk', NULL, 'look-index');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (18, 1789030800, 'desk', NULL, 'look-index');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (19, 1789030800, 'desk', NULL, 'index 2025 128.2');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (20, 1789030800, 'desk', NULL, 'look-index');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (21, 1789030800, 'desk', NULL, 'look-payouts');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (22, 1789030800, 'desk', NULL, 'look-payouts');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (23, 1789030800, 'desk', NULL, 'look-payouts');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (24, 1789030800, 'desk', NULL, 'gather-payouts €21.9100');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (25, 1789030800, 'desk', NULL, 'look-payouts');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (26, 1796115480, 'desk', NULL, 'sign-in');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (27, 1796115480, 'desk', NULL, 'look-queue');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (28, 1796115480, 'desk', 436761000005, 'look-line');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (29, 1796115480, 'desk', 436761000005, 'look-line');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (30, 1796115480, 'desk', 436761000005, 'look-line');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (31, 1796115480, 'desk', 436761000005, 'fee reminder €4.0833
As agreed');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (32, 1796115480, 'desk', 436761000005, 'look-line');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (33, 1796115480, 'desk', 436761000004, 'look-invoice 1');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (34, 1796115480, 'desk', 436761000004, 'look-invoice 1');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (35, 1796115480, 'desk', 436761000004, 'invoice-paid 1 €9.7600');
INSERT INTO public.staff_log OVERRIDING SYSTEM VALUE VALUES (36, 1796115480, 'desk', 436761000004, 'look-line');
INSERT INTO public.tokens OVERRIDING SYSTEM VALUE VALUES (1, '24caa07f8ea0c0f82fde37376c9d2d1edc3e55757ccc7eec58321c1165a9e958', NULL, 'switch', '["lines-read","lines-write","usage","top-ups","authorisations","orders"]', 1787216400);
INSERT INTO public.tokens OVERRIDING SYSTEM VALUE VALUES (2, 'ac2579dcdec507c480b5d2613f7d9e312308873d448464e916235596f38879f3', 436761000001, 'Kitchen', '["me"]', 1796115480);
INSERT INTO public.usage VALUES (436761000001, 1788256800, 1, 'network', 'u1', 'call', 'out', '+4915123456789', 61, 'AT', '{"end":"2026-09-01T10:01:01Z"}', 0, 'masked', '{"tariff":"prepaid-base","basis":"gross","to":{"abroad":"DE"},"used":61,"billed":120,"increment":"60/60","draws":[{"grant":1,"product":"klax-unlimited","allowance":"intl-minutes","quantity":120}]}', NULL);
INSERT INTO public.usage VALUES (436761000001, 1788343200, 2, 'network', 'u2', 'data', 'out', NULL, 52428800, 'IT', '{"bytes_sent":2428800,"bytes_received":50000000}', 0, 'masked', '{"tariff":"prepaid-base","basis":"gross","zone":1,"visited":"IT","used":52428800,"billed":52428800,"increment":"1024/1024","draws":[{"grant":1,"product":"klax-unlimited","allowance":"eu-data","quantity":52428800}]}', NULL);
INSERT INTO public.usage VALUES (436761000001, 1788429600, 3, 'network', 'u3', 'call', 'out', '+436641234567', 90, 'CH', NULL, 17040, 'masked', '{"tariff":"prepaid-base","basis":"gross","zone":2,"visited":"CH","to":"ordinary","used":90,"billed":120,"increment":"60/60","parts":[{"clause":"roaming","quantity":120,"price":"0.8520","per":"minute"}]}', NULL);
INSERT INTO public.usage VALUES (436761000001, 1788516000, 4, 'network', 'u4', 'call', 'out', '+43900123456', 95, 'AT', '{"price":"1.5000"}', 15000, 'full', '{"tariff":"prepaid-base","basis":"gross","to":{"special":"premium"},"used":95,"billed":120,"increment":"30/30","uncovered":"never-included","parts":[{"clause":"provider-price","quantity":1,"price":"1.5000","per":"each"}]}', NULL);
INSERT INTO public.usage VALUES (436761000001, 1788602400, 5, 'network', 'u5', 'call', 'out', '+43900123456', 95, 'AT', NULL, NULL, NULL, NULL, 'no-provider-price');
INSERT INTO public.usage VALUES (436761000001, 1788688800, 6, 'network', 'u6', 'call', 'out', '112', 30, 'AT', NULL, 0, 'hidden', '{"tariff":"prepaid-base","basis":"gross","to":"emergency","used":30,"billed":30}', NULL);
INSERT INTO public.usage VALUES (436761000002, 1788256800, 1, 'network', 'u7', 'sms', 'out', '+436641234567', 2, 'AT', NULL, 1800, 'masked', '{"tariff":"prepaid-base","basis":"gross","to":"ordinary","used":2,"billed":2,"uncovered":"no-allowance","parts":[{"clause":"base","quantity":2,"price":"0.0900","per":"each"}]}', NULL);
INSERT INTO public.usage VALUES (436761000002, 1788343200, 2, 'network', 'u8', 'mms', 'out', '+436641234567', 40000, 'AT', NULL, 8000, 'masked', '{"tariff":"prepaid-base","basis":"gross","used":40000,"billed":40000,"uncovered":"never-included","parts":[{"clause":"mms","quantity":1,"price":"0.8000","per":"each"}]}', NULL);
INSERT INTO public.usage VALUES (436761000002, 1788429600, 3, 'network', 'u9', 'call', 'in', '+436641234567', 200, 'US', NULL, 22080, 'masked', '{"tariff":"prepaid-base","basis":"gross","zone":3,"visited":"US","used":200,"billed":240,"increment":"60/60","parts":[{"clause":"roaming","quantity":240,"price":"0.5520","per":"minute"}]}', NULL);
INSERT INTO public.usage VALUES (436761000004, 1788256800, 1, 'network', 'u10', 'call', 'out', '+436761000005', 300, 'AT', NULL, 0, 'masked', '{"tariff":"business-small-vpn","basis":"net","to":"vpn","used":300,"billed":300,"increment":"60/60","draws":[{"grant":2,"product":"business-small-vpn","allowance":"vpn-minutes","quantity":300}]}', NULL);
INSERT INTO public.usage VALUES (436761000004, 1788343200, 2, 'network', 'u11', 'call', 'out', '+12125550123', 125, 'AT', NULL, 24300, 'masked', '{"tariff":"business-small-vpn","basis":"net","to":{"abroad":"US"},"used":125,"billed":180,"increment":"60/60","uncovered":"no-allowance","parts":[{"clause":"to-world","quantity":180,"price":"0.8100","per":"minute"}]}', NULL);
INSERT INTO public.usage VALUES (436761000005, 1788343200, 1, 'network', 'u12', 'data', 'out', NULL, 2000000, 'CH', NULL, 100000, 'masked', '{"tariff":"business-small-vpn","basis":"net","zone":2,"visited":"CH","used":2000000,"billed":2048000,"increment":"102400/102400","uncovered":"no-allowance","parts":[{"clause":"roaming","quantity":2048000,"price":"0.5000","per":{"block":102400}}]}', NULL);
INSERT INTO public.usage VALUES (436761000006, 1788343200, 1, 'network', 'u13', 'data', 'out', NULL, 11000000000, 'AT', NULL, 0, 'masked', '{"tariff":"prepaid-base","basis":"gross","used":11000000000,"billed":11000012800,"increment":"51200/51200","draws":[{"grant":1,"product":"start","allowance":"data","quantity":10737418240}],"uncovered":"used-up","stopped":262594560}', NULL);
INSERT INTO public.usage VALUES (436761000005, 1796112000, 2, 'network', 'r1', 'call', 'out', '+4915123456789', 61, 'AT', '{"end":"2026-12-01T08:01:01Z"}', 3800, 'masked', '{"tariff":"business-small-vpn","basis":"net","to":{"abroad":"DE"},"used":61,"billed":120,"increment":"60/60","uncovered":"no-allowance","parts":[{"clause":"to-eu","quantity":120,"price":"0.1900","per":"minute"}]}', NULL);
INSERT INTO public.usage VALUES (436761000007, 1796115000, 1, 'network', 'r2', 'data', 'out', NULL, 500000000, 'PT', NULL, 0, 'masked', '{"tariff":"prepaid-base","basis":"gross","zone":1,"visited":"PT","used":500000000,"billed":500000768,"increment":"1024/1024","draws":[{"grant":4,"product":"plus","allowance":"eu-data","quantity":500000768}]}', NULL);
INSERT INTO public.usage VALUES (436761000008, 1796115480, 1, 'network', 'r3', 'call', 'out', '+12125550123', 1200, 'AT', NULL, 198000, 'masked', '{"tariff":"prepaid-base","basis":"gross","to":{"abroad":"US"},"used":1200,"billed":1200,"increment":"60/60","uncovered":"no-allowance","parts":[{"clause":"to-world","quantity":1200,"price":"0.9900","per":"minute"}]}', NULL);
INSERT INTO public.usage VALUES (436761000001, 1796114880, 7, 'accounting', '436761000001 37b2190878b2783df41e5fd9 1796114880 600 0 90000', 'data', 'out', NULL, 90112, '222-01', '{"end":"2026-12-01T08:58:00Z","bytes_sent":0,"bytes_received":90000}', 0, 'masked', '{"tariff":"prepaid-base","basis":"gross","zone":1,"visited":"IT","used":90112,"billed":90112,"increment":"1024/1024","draws":[{"grant":7,"product":"klax-unlimited","allowance":"eu-data","quantity":90112}]}', NULL);
INSERT INTO public.vouchers VALUES ('4265aceb0975d564c8d3251b6e9c363718e9e65f2c6b353b52328bbf9302aa35', 100000, 1787216400, NULL, NULL);
INSERT INTO public.vouchers VALUES ('edff7a4f0321895f04cc1fe7c92d81b28ca783f8067687f61946d927378b73d7', 100000, 1787216400, 436761000001, 1789030800);
INSERT INTO public.vouchers VALUES ('e59479c8081664272c3b9a95b426cdd5cf3bd0fedd4388f387a6061fdd73d08c', 100000, 1796029200, NULL, NULL);
INSERT INTO public.vouchers VALUES ('cbcb6edbf2a424596aa0a2015670ecfb9cb0832bf1c5e0bb761c18391b635ab3', 200000, 1796029200, NULL, NULL);
INSERT INTO public.vouchers VALUES ('12037ed8ebef3c64bdc8f38bacc52e7f008ca6530b9d0977e658c9ebe52fe20a', 400000, 1796029200, NULL, NULL);
SELECT pg_catalog.setval('public.companies_id_seq', 2, true);
SELECT pg_catalog.setval('public.outbox_id_seq', 77, true);
SELECT pg_catalog.setval('public.payout_files_id_seq', 1, true);
SELECT pg_catalog.setval('public.staff_log_id_seq', 36, true);
SELECT pg_catalog.setval('public.tokens_id_seq', 2, true);
ALTER TABLE ONLY public._sqlx_migrations
    ADD CONSTRAINT _sqlx_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT attempts_pkey PRIMARY KEY (subject);
ALTER TABLE ONLY public.authorisations
    ADD CONSTRAINT authorisations_pkey PRIMARY KEY (source, id);
ALTER TABLE ONLY public.auto_top_ups
    ADD CONSTRAINT auto_top_ups_pkey PRIMARY KEY (line);
ALTER TABLE ONLY public.cases
    ADD CONSTRAINT cases_pkey PRIMARY KEY (line, seq);
ALTER TABLE ONLY public.codes
    ADD CONSTRAINT codes_pkey PRIMARY KEY (challenge_hash);
ALTER TABLE ONLY public.companies
    ADD CONSTRAINT companies_imported_as_key UNIQUE (imported_as);
ALTER TABLE ONLY public.companies
    ADD CONSTRAINT companies_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.connections
    ADD CONSTRAINT connections_pkey PRIMARY KEY (line, id);
ALTER TABLE ONLY public.counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.documents
    ADD CONSTRAINT documents_pkey PRIMARY KEY (line, case_seq);
ALTER TABLE ONLY public.entries
    ADD CONSTRAINT entries_pkey PRIMARY KEY (line, seq);
ALTER TABLE ONLY public.grants
    ADD CONSTRAINT grants_pkey PRIMARY KEY (line, id);
ALTER TABLE ONLY public.holders
    ADD CONSTRAINT holders_pkey PRIMARY KEY (line);
ALTER TABLE ONLY public.invoice_payments
    ADD CONSTRAINT invoice_payments_pkey PRIMARY KEY (line, number);
ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_number_key UNIQUE (number);
ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_pkey PRIMARY KEY (line, number);
ALTER TABLE ONLY public.known_browsers
    ADD CONSTRAINT known_browsers_pkey PRIMARY KEY (line, subject);
ALTER TABLE ONLY public.lines
    ADD CONSTRAINT lines_pkey PRIMARY KEY (line);
ALTER TABLE ONLY public.links
    ADD CONSTRAINT links_pkey PRIMARY KEY (holder, line);
ALTER TABLE ONLY public.notices
    ADD CONSTRAINT notices_pkey PRIMARY KEY (line, seq);
ALTER TABLE ONLY public.operations
    ADD CONSTRAINT operations_pkey PRIMARY KEY (sender, id);
ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_checkout_key UNIQUE (checkout);
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_reference_key UNIQUE (reference);
ALTER TABLE ONLY public.payout_files
    ADD CONSTRAINT payout_files_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.settings
    ADD CONSTRAINT settings_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.sign_ins
    ADD CONSTRAINT sign_ins_pkey PRIMARY KEY (id_hash);
ALTER TABLE ONLY public.staff_log
    ADD CONSTRAINT staff_log_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.staff
    ADD CONSTRAINT staff_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_token_hash_key UNIQUE (token_hash);
ALTER TABLE ONLY public.usage
    ADD CONSTRAINT usage_pkey PRIMARY KEY (line, start, seq);
ALTER TABLE ONLY public.vouchers
    ADD CONSTRAINT vouchers_pkey PRIMARY KEY (code_hash);
CREATE INDEX attempts_until ON public.attempts USING btree (until);
CREATE INDEX authorisations_created ON public.authorisations USING btree (created);
CREATE INDEX cases_open ON public.cases USING btree (opened) WHERE (status = 'open'::text);
CREATE INDEX codes_line ON public.codes USING btree (line);
CREATE INDEX connections_changed ON public.connections USING btree (changed);
CREATE INDEX known_browsers_until ON public.known_browsers USING btree (until);
CREATE INDEX lines_company ON public.lines USING btree (company) WHERE (company IS NOT NULL);
CREATE INDEX lines_due ON public.lines USING btree (due, line) WHERE (due IS NOT NULL);
CREATE INDEX links_line ON public.links USING btree (line);
CREATE INDEX outbox_due ON public.outbox USING btree (channel, priority, id) WHERE (due IS NOT NULL);
CREATE INDEX outbox_expires ON public.outbox USING btree (expires) WHERE (due IS NOT NULL);
CREATE INDEX outbox_failed ON public.outbox USING btree (id) WHERE (status = 'failed'::text);
CREATE INDEX outbox_finished ON public.outbox USING btree (created) WHERE (due IS NULL);
CREATE INDEX outbox_line ON public.outbox USING btree (line) WHERE (due IS NOT NULL);
CREATE INDEX outbox_orders ON public.outbox USING btree (line, case_seq) WHERE (case_seq IS NOT NULL);
CREATE INDEX payments_ask ON public.payments USING btree (ask) WHERE (ask IS NOT NULL);
CREATE INDEX payments_line ON public.payments USING btree (line, created);
CREATE INDEX sign_ins_expires ON public.sign_ins USING btree (expires);
CREATE INDEX sign_ins_line ON public.sign_ins USING btree (line);
CREATE INDEX staff_log_line ON public.staff_log USING btree (line, id);
CREATE INDEX tokens_line ON public.tokens USING btree (line);
CREATE INDEX usage_held ON public.usage USING btree (line, seq) WHERE (hold IS NOT NULL);
CREATE UNIQUE INDEX usage_identity ON public.usage USING btree (source, id);
CREATE TRIGGER entries_append_only BEFORE DELETE OR UPDATE ON public.entries FOR EACH ROW EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER invoices_append_only BEFORE DELETE OR UPDATE ON public.invoices FOR EACH ROW EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER staff_log_append_only BEFORE DELETE OR UPDATE ON public.staff_log FOR EACH ROW EXECUTE FUNCTION public.refuse_change();
ALTER TABLE ONLY public.lines
    ADD CONSTRAINT lines_company_fkey FOREIGN KEY (company) REFERENCES public.companies(id);
