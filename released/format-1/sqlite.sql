BEGIN TRANSACTION;
CREATE TABLE _sqlx_migrations (
    version BIGINT PRIMARY KEY,
    description TEXT NOT NULL,
    installed_on TIMESTAMP NOT NULL DEFAULT CURRENT_TIMESTAMP,
    success BOOLEAN NOT NULL,
    checksum BLOB NOT NULL,
    execution_time BIGINT NOT NULL
);
INSERT INTO "_sqlx_migrations" VALUES(1,'schema','2026-08-20 09:00:00',1,X'09682D71A72649405043AE68D0BCE1C4915EC72B117345D61B1E973379E2C339DB257DB55F8E3EC37DCCCD27995C7203',27553859);
INSERT INTO "_sqlx_migrations" VALUES(2,'known browsers','2026-08-20 09:00:00',1,X'9A72C729DD7ECB19A32C6DC87748240A07B04087FBFF6D7779A19F0C52C5C0E41A4A5025591388A4C3B09BC381B3BC6C',12480692);
INSERT INTO "_sqlx_migrations" VALUES(3,'worker indexes','2026-08-20 09:00:00',1,X'39F10AC8E8A890A834607DC137026926EF36FCF488B8507405CFB0E4A7D7C40B101C698DD3BD85B817F281BB423ECB13',955228);
CREATE TABLE attempts (
    subject TEXT PRIMARY KEY,
    count   BIGINT NOT NULL,
    until   BIGINT NOT NULL
) WITHOUT ROWID;
INSERT INTO "attempts" VALUES('0f2473d68f3ba2e5509d44caa8d813a994de1b3329bd49cc5cbc08257a02ecf8',0,1796116380);
INSERT INTO "attempts" VALUES('1866553d8e77a6925f080c971fe978ec7d49f9438e5a580820b3cafa6803d9b8',0,1796116380);
INSERT INTO "attempts" VALUES('2958db6e1138e541589f7e9bf9c3d8300e0ff61f4f3edf103c2e7315cd01bc52',1,1796201880);
INSERT INTO "attempts" VALUES('2ba244cf75581e10170cab9e3c902157d088e99ae4e4f227bfbf4edbf0047af2',0,1796116380);
INSERT INTO "attempts" VALUES('53add013b85179a04f9f3f543e99642b3ef1f8b4c6f23284c188beff177bbce3',0,1796119080);
INSERT INTO "attempts" VALUES('6e476546bcd8456449b1b02cc17b422d9806f29beb2773f468ee119ad240570c',0,1796119080);
INSERT INTO "attempts" VALUES('6ea80ad8f6cc69ed4f9051952ef89dabfff7a8250713bbed3bde691809c1715d',0,1796116380);
INSERT INTO "attempts" VALUES('7b13292522c402ce3fe628510d14663f2aa02d532ae9c483ab39790175976469',0,1796119080);
INSERT INTO "attempts" VALUES('98cf1f22ca6b9db99d4443592ce562bdeb6a0e0946f30c9961aa6e8e3389520d',1,1796119080);
INSERT INTO "attempts" VALUES('a54608c1c2d66c85a5d586c9b76943c09840c062c6b03aee06a45e36519a8466',1,1796119080);
INSERT INTO "attempts" VALUES('c4a56904ff1fff646aa5e380cc227f4931e4fd44b4e5814e9db69ad2042f3a74',1,1796201880);
INSERT INTO "attempts" VALUES('d42d06b0a1683022eb7163948aac2c7c2d698f3f6c7531ca38670cca0e167995',0,1796116380);
INSERT INTO "attempts" VALUES('dfe5b3b6f2b48c30d652b6e871768ef19e822dba98276520ec98a46e8256dc62',0,1796119080);
INSERT INTO "attempts" VALUES('eaf8597814ba7489f9704123c81e1ec77c0301c8f3e5dd843fad66cdca3e59fa',0,1796116380);
INSERT INTO "attempts" VALUES('ec52d2c89efc9ef0960511ef9d6e8d84a07324896ffe9be0a583ca4f2742f6ab',0,1796116380);
INSERT INTO "attempts" VALUES('f41ca039365767abe48274b340f25762602cb6bcd916aed0710bc12d83d3effd',0,1796119080);
INSERT INTO "attempts" VALUES('ff653227412864bdcc62d01b2650214dbf959f2b8de876efaa8477c665b04070',0,1796116380);
INSERT INTO "attempts" VALUES('free-orders +436761000001',2,1796201880);
INSERT INTO "attempts" VALUES('free-sms +436761000001',6,1796201880);
INSERT INTO "attempts" VALUES('free-sms +436761000003',1,1796201880);
INSERT INTO "attempts" VALUES('free-sms +436761000006',1,1796201880);
INSERT INTO "attempts" VALUES('free-sms +436761000007',1,1796115600);
CREATE TABLE authorisations (
    source  TEXT NOT NULL,
    id      TEXT NOT NULL,
    line    BIGINT NOT NULL,
    request TEXT NOT NULL,
    created BIGINT NOT NULL,
    PRIMARY KEY (source, id)
) WITHOUT ROWID;
INSERT INTO "authorisations" VALUES('network','open',436761000001,'{"record":{"start":"2026-12-01T08:58:00Z","kind":"call","direction":"out","peer":"+4915123456789","quantity":0,"place":"AT","price":null,"end":null,"bytes_sent":null,"bytes_received":null},"minute_price":null}',1796115480);
CREATE TABLE auto_top_ups (
    line  INTEGER PRIMARY KEY,
    state TEXT NOT NULL
);
INSERT INTO "auto_top_ups" VALUES(436761000007,'{"card":{"customer":"demo","method":"Demo 4242","label":"Demo 4242"},"plan":{"trigger":{"under":"2.0000"},"amount":"10.0000","ceiling":"50.0000"},"paused":false,"told":null}');
CREATE TABLE cases (
    line    BIGINT NOT NULL,
    seq     BIGINT NOT NULL,
    opened  BIGINT NOT NULL,
    matter  TEXT NOT NULL,
    receipt TEXT NOT NULL,
    status  TEXT NOT NULL,
    changed BIGINT NOT NULL,
    note    TEXT,
    PRIMARY KEY (line, seq)
) WITHOUT ROWID;
INSERT INTO "cases" VALUES(436761000001,1,1789030800,'{"type":"dispute","row":{"usage":3},"charge":"1.7040","text":"The call broke off after a minute."}','{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}','open',1789030800,NULL);
INSERT INTO "cases" VALUES(436761000001,2,1796115480,'{"type":"order","order":{"plain":"puk"},"particulars":{"address":null,"reference":null}}','{"charge":"3.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"gross"}','done',1796115480,NULL);
INSERT INTO "cases" VALUES(436761000001,3,1796115480,'{"type":"order","order":{"forward":{"when":"busy","to":"+436641234567"}},"particulars":{"address":null,"reference":null}}','{"charge":"20.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"gross"}','open',1796115480,NULL);
INSERT INTO "cases" VALUES(436761000001,4,1796115480,'{"type":"order","order":{"plain":"bar-premium"},"particulars":{"address":null,"reference":null}}','{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"gross"}','open',1796115480,NULL);
INSERT INTO "cases" VALUES(436761000001,5,1796115480,'{"type":"order","order":{"esim":{"device":"89048904890489048904890489048904"}},"particulars":{"address":null,"reference":"89048904890489048904890489048904"}}','{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"gross"}','open',1796115480,NULL);
INSERT INTO "cases" VALUES(436761000001,6,1796115480,'{"type":"order","order":{"plain":"loan-phone"},"particulars":{"address":"Anna Beispiel\nWeg 7\n8010 Graz","reference":null}}','{"charge":"0.0000","from_bonus":"0.0000","deposit":"50.0000","paid_out":null,"reactivated":null,"basis":"gross"}','open',1796115480,NULL);
INSERT INTO "cases" VALUES(436761000001,7,1796115480,'{"type":"unlock-request","imei":"001234567890128","quote":null}','{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}','open',1796115480,NULL);
INSERT INTO "cases" VALUES(436761000002,1,1789030800,'{"type":"payout","iban":"AT611904300234573201","account_holder":"Bernd Auszug"}','{"charge":"14.9000","from_bonus":"0.0000","deposit":"0.0000","paid_out":"21.9100","reactivated":null}','done',1789030800,NULL);
INSERT INTO "cases" VALUES(436761000003,1,1796115480,'{"type":"registration","name":"Clara Neu","born":"1994-05-17"}','{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}','open',1796115480,NULL);
INSERT INTO "cases" VALUES(436761000005,1,1796115480,'{"type":"order","order":{"claim":{"service":"reminder","bank_charges":"0.0000","interest":"0.0000"}},"particulars":{"address":null,"reference":null}}','{"charge":"4.0833","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"net"}','done',1796115480,NULL);
CREATE TABLE codes (
    challenge_hash TEXT PRIMARY KEY,
    line           BIGINT NOT NULL,
    purpose        TEXT NOT NULL,
    -- The mail address that it went to; null for an SMS.
    address        TEXT,
    code_hash      TEXT NOT NULL,
    tries          BIGINT NOT NULL,
    expires        BIGINT NOT NULL
) WITHOUT ROWID;
INSERT INTO "codes" VALUES('e621b1426010f594efb553986524d028b97e197c1197d9b34317f0d64307be1f',436761000001,'"sign-in"',NULL,'8aa9099f2116da5a9a2715ad97296a8b5e381a32ff2f0a3959627f38dc3b63a5',0,1796116080);
CREATE TABLE companies (
    id          INTEGER PRIMARY KEY,
    -- The name by which imported lines find it. A company that a customer founds has none, so
    -- typing another's name joins nothing.
    imported_as TEXT UNIQUE,
    name        TEXT NOT NULL,
    address     TEXT NOT NULL,
    vat_id      TEXT
);
INSERT INTO "companies" VALUES(1,'Muster GmbH','Muster GmbH','',NULL);
CREATE TABLE connections (
    line     BIGINT NOT NULL,
    id       TEXT NOT NULL,
    progress TEXT NOT NULL,
    changed  BIGINT NOT NULL,
    PRIMARY KEY (line, id)
) WITHOUT ROWID;
INSERT INTO "connections" VALUES(436761000001,'37b2190878b2783df41e5fd9','{"started":"2026-12-01T08:48:00Z","seconds":600,"place":"222-01","sent":0,"received":90000,"billed":90112}',1796115480);
CREATE TABLE counters (
    name  TEXT PRIMARY KEY,
    value BIGINT NOT NULL
);
INSERT INTO "counters" VALUES('invoice',8);
INSERT INTO "counters" VALUES('purged-invoices',0);
CREATE TABLE documents (
    line       BIGINT NOT NULL,
    case_seq   BIGINT NOT NULL,
    media_type TEXT NOT NULL,
    sealed     TEXT NOT NULL,
    PRIMARY KEY (line, case_seq)
);
INSERT INTO "documents" VALUES(436761000003,1,'application/pdf','dad4c5006ee10cc61127367320e034ca845c5099faffcf0c1dd2bc2fb57457a41a1444d39b8aa37ca28a843b41ba9adb57c21427cc04d57d0e5a45901db3fe481ced7bb7bd60899e6081');
CREATE TABLE entries (
    line         BIGINT NOT NULL,
    seq          BIGINT NOT NULL,
    at           BIGINT NOT NULL,
    booked       BIGINT NOT NULL,
    kind         TEXT NOT NULL,
    from_account TEXT NOT NULL,
    to_account   TEXT NOT NULL,
    amount       BIGINT NOT NULL CHECK (amount > 0),
    bonus        BIGINT NOT NULL,
    -- The usage record that it charges.
    record       BIGINT,
    PRIMARY KEY (line, seq)
) WITHOUT ROWID;
INSERT INTO "entries" VALUES(436761000001,1,1787216400,1787216400,'{"type":"opening"}','takeover','credit',2500000,0,NULL);
INSERT INTO "entries" VALUES(436761000001,2,1788429600,1789030800,'{"type":"usage","kind":"call"}','credit','revenue',17040,0,3);
INSERT INTO "entries" VALUES(436761000001,3,1788516000,1789030800,'{"type":"usage","kind":"call"}','credit','revenue',15000,0,4);
INSERT INTO "entries" VALUES(436761000001,4,1789030800,1789030800,'{"type":"top-up"}','bank','credit',100000,0,NULL);
INSERT INTO "entries" VALUES(436761000001,5,1789030800,1789030800,'{"type":"add-on","product":"extra-intl"}','credit','revenue',36000,0,NULL);
INSERT INTO "entries" VALUES(436761000001,6,1789030800,1789030800,'{"type":"bonus"}','promotions','credit',50000,50000,NULL);
INSERT INTO "entries" VALUES(436761000001,7,1789596000,1796029200,'{"type":"package","product":"klax-unlimited"}','credit','revenue',299000,0,NULL);
INSERT INTO "entries" VALUES(436761000001,8,1791450000,1796029200,'{"type":"add-on","product":"extra-intl"}','credit','revenue',36000,0,NULL);
INSERT INTO "entries" VALUES(436761000001,9,1792015200,1796029200,'{"type":"package","product":"klax-unlimited"}','credit','revenue',299000,0,NULL);
INSERT INTO "entries" VALUES(436761000001,10,1793872800,1796029200,'{"type":"add-on","product":"extra-intl"}','credit','revenue',36000,0,NULL);
INSERT INTO "entries" VALUES(436761000001,11,1794438000,1796029200,'{"type":"package","product":"klax-unlimited"}','credit','revenue',299000,0,NULL);
INSERT INTO "entries" VALUES(436761000001,12,1796115480,1796115480,'{"type":"service","service":"puk"}','credit','revenue',30000,0,NULL);
INSERT INTO "entries" VALUES(436761000001,13,1796115480,1796115480,'{"type":"service","service":"call-forwarding"}','credit','revenue',200000,0,NULL);
INSERT INTO "entries" VALUES(436761000001,14,1796115480,1796115480,'{"type":"deposit"}','credit','deposit',500000,0,NULL);
INSERT INTO "entries" VALUES(436761000001,15,1796115480,1796115480,'{"type":"add-on","product":"extra-data"}','credit','revenue',60000,0,NULL);
INSERT INTO "entries" VALUES(436761000001,16,1796115480,1796115480,'{"type":"top-up"}','bank','credit',200000,0,NULL);
INSERT INTO "entries" VALUES(436761000002,1,1787216400,1787216400,'{"type":"opening"}','takeover','credit',400000,0,NULL);
INSERT INTO "entries" VALUES(436761000002,2,1788256800,1789030800,'{"type":"usage","kind":"sms"}','credit','revenue',1800,0,1);
INSERT INTO "entries" VALUES(436761000002,3,1788343200,1789030800,'{"type":"usage","kind":"mms"}','credit','revenue',8000,0,2);
INSERT INTO "entries" VALUES(436761000002,4,1788429600,1789030800,'{"type":"usage","kind":"call"}','credit','revenue',22080,0,3);
INSERT INTO "entries" VALUES(436761000002,5,1789030800,1789030800,'{"type":"payout-fee"}','credit','revenue',149000,0,NULL);
INSERT INTO "entries" VALUES(436761000002,6,1789030800,1789030800,'{"type":"payout"}','credit','bank',219100,0,NULL);
INSERT INTO "entries" VALUES(436761000002,7,1789030800,1789030800,'{"type":"forfeit"}','credit','revenue',20,0,NULL);
INSERT INTO "entries" VALUES(436761000003,1,1787216400,1787216400,'{"type":"opening"}','takeover','credit',50000,0,NULL);
INSERT INTO "entries" VALUES(436761000003,2,1795168800,1796029200,'{"type":"inactivity"}','credit','revenue',5000,0,NULL);
INSERT INTO "entries" VALUES(436761000004,1,1788213599,1789030800,'{"type":"monthly-fee","month":"2026-08"}','unbilled','revenue',81300,0,NULL);
INSERT INTO "entries" VALUES(436761000004,2,1788213599,1789030800,'{"type":"vat"}','unbilled','vat',16300,0,NULL);
INSERT INTO "entries" VALUES(436761000004,3,1788213599,1789030800,'{"type":"invoice","month":"2026-08"}','receivable','unbilled',97600,0,NULL);
INSERT INTO "entries" VALUES(436761000004,4,1788343200,1789030800,'{"type":"usage","kind":"call"}','unbilled','revenue',24300,0,2);
INSERT INTO "entries" VALUES(436761000004,5,1790805599,1796029200,'{"type":"monthly-fee","month":"2026-09"}','unbilled','revenue',209900,0,NULL);
INSERT INTO "entries" VALUES(436761000004,6,1790805599,1796029200,'{"type":"vat"}','unbilled','vat',46800,0,NULL);
INSERT INTO "entries" VALUES(436761000004,7,1790805599,1796029200,'{"type":"invoice","month":"2026-09"}','receivable','unbilled',281000,0,NULL);
INSERT INTO "entries" VALUES(436761000004,8,1793487599,1796029200,'{"type":"monthly-fee","month":"2026-10"}','unbilled','revenue',209900,0,NULL);
INSERT INTO "entries" VALUES(436761000004,9,1793487599,1796029200,'{"type":"vat"}','unbilled','vat',42000,0,NULL);
INSERT INTO "entries" VALUES(436761000004,10,1793487599,1796029200,'{"type":"invoice","month":"2026-10"}','receivable','unbilled',251900,0,NULL);
INSERT INTO "entries" VALUES(436761000004,11,1796079599,1796115480,'{"type":"monthly-fee","month":"2026-11"}','unbilled','revenue',209900,0,NULL);
INSERT INTO "entries" VALUES(436761000004,12,1796079599,1796115480,'{"type":"vat"}','unbilled','vat',42000,0,NULL);
INSERT INTO "entries" VALUES(436761000004,13,1796079599,1796115480,'{"type":"invoice","month":"2026-11"}','receivable','unbilled',251900,0,NULL);
INSERT INTO "entries" VALUES(436761000004,14,1796115480,1796115480,'{"type":"invoice-paid"}','bank','receivable',97600,0,NULL);
INSERT INTO "entries" VALUES(436761000005,1,1788213599,1789030800,'{"type":"monthly-fee","month":"2026-08"}','unbilled','revenue',81300,0,NULL);
INSERT INTO "entries" VALUES(436761000005,2,1788213599,1789030800,'{"type":"vat"}','unbilled','vat',16300,0,NULL);
INSERT INTO "entries" VALUES(436761000005,3,1788213599,1789030800,'{"type":"invoice","month":"2026-08"}','receivable','unbilled',97600,0,NULL);
INSERT INTO "entries" VALUES(436761000005,4,1788343200,1789030800,'{"type":"usage","kind":"data"}','unbilled','revenue',100000,0,1);
INSERT INTO "entries" VALUES(436761000005,5,1790805599,1796029200,'{"type":"monthly-fee","month":"2026-09"}','unbilled','revenue',209900,0,NULL);
INSERT INTO "entries" VALUES(436761000005,6,1790805599,1796029200,'{"type":"vat"}','unbilled','vat',62000,0,NULL);
INSERT INTO "entries" VALUES(436761000005,7,1790805599,1796029200,'{"type":"invoice","month":"2026-09"}','receivable','unbilled',371900,0,NULL);
INSERT INTO "entries" VALUES(436761000005,8,1793487599,1796029200,'{"type":"monthly-fee","month":"2026-10"}','unbilled','revenue',209900,0,NULL);
INSERT INTO "entries" VALUES(436761000005,9,1793487599,1796029200,'{"type":"vat"}','unbilled','vat',42000,0,NULL);
INSERT INTO "entries" VALUES(436761000005,10,1793487599,1796029200,'{"type":"invoice","month":"2026-10"}','receivable','unbilled',251900,0,NULL);
INSERT INTO "entries" VALUES(436761000005,11,1795168800,1796029200,'{"type":"option","product":"norton-security"}','unbilled','revenue',33300,0,NULL);
INSERT INTO "entries" VALUES(436761000005,12,1796079599,1796115480,'{"type":"monthly-fee","month":"2026-11"}','unbilled','revenue',209900,0,NULL);
INSERT INTO "entries" VALUES(436761000005,13,1796079599,1796115480,'{"type":"vat"}','unbilled','vat',48600,0,NULL);
INSERT INTO "entries" VALUES(436761000005,14,1796079599,1796115480,'{"type":"invoice","month":"2026-11"}','receivable','unbilled',291800,0,NULL);
INSERT INTO "entries" VALUES(436761000005,15,1796115480,1796115480,'{"type":"service","service":"reminder"}','unbilled','revenue',40833,0,NULL);
INSERT INTO "entries" VALUES(436761000005,16,1796112000,1796115480,'{"type":"usage","kind":"call"}','unbilled','revenue',3800,0,2);
INSERT INTO "entries" VALUES(436761000006,1,1787216400,1787216400,'{"type":"opening"}','takeover','credit',200000,0,NULL);
INSERT INTO "entries" VALUES(436761000006,2,1789596000,1796029200,'{"type":"package","product":"start"}','credit','revenue',99000,0,NULL);
INSERT INTO "entries" VALUES(436761000006,3,1792015200,1796029200,'{"type":"package","product":"start"}','credit','revenue',99000,0,NULL);
INSERT INTO "entries" VALUES(436761000007,1,1787216400,1787216400,'{"type":"opening"}','takeover','credit',800000,0,NULL);
INSERT INTO "entries" VALUES(436761000007,2,1789596000,1796029200,'{"type":"package","product":"plus"}','credit','revenue',149000,0,NULL);
INSERT INTO "entries" VALUES(436761000007,3,1792015200,1796029200,'{"type":"package","product":"plus"}','credit','revenue',149000,0,NULL);
INSERT INTO "entries" VALUES(436761000007,4,1794438000,1796029200,'{"type":"package","product":"plus"}','credit','revenue',149000,0,NULL);
INSERT INTO "entries" VALUES(436761000007,5,1795168800,1796029200,'{"type":"inactivity"}','credit','revenue',5000,0,NULL);
INSERT INTO "entries" VALUES(436761000007,6,1796029200,1796029200,'{"type":"top-up"}','bank','credit',200000,0,NULL);
INSERT INTO "entries" VALUES(436761000007,7,1796029200,1796029200,'{"type":"top-up"}','bank','credit',100000,0,NULL);
INSERT INTO "entries" VALUES(436761000008,1,1796115480,1796115480,'{"type":"opening"}','takeover','credit',50000,0,NULL);
INSERT INTO "entries" VALUES(436761000008,2,1796115480,1796115480,'{"type":"usage","kind":"call"}','credit','revenue',198000,0,1);
CREATE TABLE grants (
    line   BIGINT NOT NULL,
    id     BIGINT NOT NULL,
    ends   BIGINT NOT NULL,
    given  TEXT NOT NULL,
    rest   TEXT,
    PRIMARY KEY (line, id)
) WITHOUT ROWID;
INSERT INTO "grants" VALUES(436761000001,1,1789596000,'{"id":1,"product":"klax-unlimited","origin":"package","period":{"start":"2026-08-19T22:00:00Z","end":"2026-09-16T22:00:00Z"},"allowances":[{"kind":"data"},{"kind":"eu-data","limit":49392123904},{"kind":"minutes"},{"kind":"sms"},{"kind":"intl-minutes","limit":9000},{"kind":"intl-sms","limit":150}]}','{"id":1,"product":"klax-unlimited","origin":"package","period":{"start":"2026-08-19T22:00:00Z","end":"2026-09-16T22:00:00Z"},"allowances":[{"kind":"data","used":52428800},{"kind":"eu-data","limit":49392123904,"used":52428800},{"kind":"minutes"},{"kind":"sms"},{"kind":"intl-minutes","limit":9000,"used":120},{"kind":"intl-sms","limit":150}]}');
INSERT INTO "grants" VALUES(436761000001,2,1791450000,'{"id":2,"product":"extra-intl","origin":"add-on","period":{"start":"2026-09-10T09:00:00Z","end":"2026-10-08T09:00:00Z"},"allowances":[{"kind":"intl-minutes","limit":6000}]}','{"id":2,"product":"extra-intl","origin":"add-on","period":{"start":"2026-09-10T09:00:00Z","end":"2026-10-08T09:00:00Z"},"allowances":[{"kind":"intl-minutes","limit":6000}]}');
INSERT INTO "grants" VALUES(436761000001,3,1792015200,'{"id":3,"product":"klax-unlimited","origin":"package","period":{"start":"2026-09-16T22:00:00Z","end":"2026-10-14T22:00:00Z"},"allowances":[{"kind":"data"},{"kind":"eu-data","limit":49392123904},{"kind":"minutes"},{"kind":"sms"},{"kind":"intl-minutes","limit":9000},{"kind":"intl-sms","limit":150}]}','{"id":3,"product":"klax-unlimited","origin":"package","period":{"start":"2026-09-16T22:00:00Z","end":"2026-10-14T22:00:00Z"},"allowances":[{"kind":"data"},{"kind":"eu-data","limit":49392123904},{"kind":"minutes"},{"kind":"sms"},{"kind":"intl-minutes","limit":9000},{"kind":"intl-sms","limit":150}]}');
INSERT INTO "grants" VALUES(436761000001,4,1793872800,'{"id":4,"product":"extra-intl","origin":"add-on","period":{"start":"2026-10-08T09:00:00Z","end":"2026-11-05T10:00:00Z"},"allowances":[{"kind":"intl-minutes","limit":6000}]}','{"id":4,"product":"extra-intl","origin":"add-on","period":{"start":"2026-10-08T09:00:00Z","end":"2026-11-05T10:00:00Z"},"allowances":[{"kind":"intl-minutes","limit":6000}]}');
INSERT INTO "grants" VALUES(436761000001,5,1794438000,'{"id":5,"product":"klax-unlimited","origin":"package","period":{"start":"2026-10-14T22:00:00Z","end":"2026-11-11T23:00:00Z"},"allowances":[{"kind":"data"},{"kind":"eu-data","limit":49392123904},{"kind":"minutes"},{"kind":"sms"},{"kind":"intl-minutes","limit":9000},{"kind":"intl-sms","limit":150}]}','{"id":5,"product":"klax-unlimited","origin":"package","period":{"start":"2026-10-14T22:00:00Z","end":"2026-11-11T23:00:00Z"},"allowances":[{"kind":"data"},{"kind":"eu-data","limit":49392123904},{"kind":"minutes"},{"kind":"sms"},{"kind":"intl-minutes","limit":9000},{"kind":"intl-sms","limit":150}]}');
INSERT INTO "grants" VALUES(436761000001,6,1796292000,'{"id":6,"product":"extra-intl","origin":"add-on","period":{"start":"2026-11-05T10:00:00Z","end":"2026-12-03T10:00:00Z"},"allowances":[{"kind":"intl-minutes","limit":6000}]}',NULL);
INSERT INTO "grants" VALUES(436761000001,7,1796857200,'{"id":7,"product":"klax-unlimited","origin":"package","period":{"start":"2026-11-11T23:00:00Z","end":"2026-12-09T23:00:00Z"},"allowances":[{"kind":"data"},{"kind":"eu-data","limit":49392123904},{"kind":"minutes"},{"kind":"sms"},{"kind":"intl-minutes","limit":9000},{"kind":"intl-sms","limit":150}]}',NULL);
INSERT INTO "grants" VALUES(436761000001,8,1798534680,'{"id":8,"product":"extra-data","origin":"add-on","period":{"start":"2026-12-01T08:58:00Z","end":"2026-12-29T08:58:00Z"},"allowances":[{"kind":"data","limit":5368709120}]}',NULL);
INSERT INTO "grants" VALUES(436761000004,1,1788213600,'{"id":1,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-07-31T22:00:00Z","end":"2026-08-31T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}','{"id":1,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-07-31T22:00:00Z","end":"2026-08-31T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}');
INSERT INTO "grants" VALUES(436761000004,2,1790805600,'{"id":2,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-08-31T22:00:00Z","end":"2026-09-30T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}','{"id":2,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-08-31T22:00:00Z","end":"2026-09-30T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes","used":300}]}');
INSERT INTO "grants" VALUES(436761000004,3,1793487600,'{"id":3,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-09-30T22:00:00Z","end":"2026-10-31T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}','{"id":3,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-09-30T22:00:00Z","end":"2026-10-31T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}');
INSERT INTO "grants" VALUES(436761000004,4,1796079600,'{"id":4,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-10-31T23:00:00Z","end":"2026-11-30T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}','{"id":4,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-10-31T23:00:00Z","end":"2026-11-30T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}');
INSERT INTO "grants" VALUES(436761000004,5,1798758000,'{"id":5,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-11-30T23:00:00Z","end":"2026-12-31T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}',NULL);
INSERT INTO "grants" VALUES(436761000005,1,1788213600,'{"id":1,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-07-31T22:00:00Z","end":"2026-08-31T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}','{"id":1,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-07-31T22:00:00Z","end":"2026-08-31T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}');
INSERT INTO "grants" VALUES(436761000005,2,1790805600,'{"id":2,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-08-31T22:00:00Z","end":"2026-09-30T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}','{"id":2,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-08-31T22:00:00Z","end":"2026-09-30T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}');
INSERT INTO "grants" VALUES(436761000005,3,1793487600,'{"id":3,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-09-30T22:00:00Z","end":"2026-10-31T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}','{"id":3,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-09-30T22:00:00Z","end":"2026-10-31T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}');
INSERT INTO "grants" VALUES(436761000005,4,1796079600,'{"id":4,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-10-31T23:00:00Z","end":"2026-11-30T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}','{"id":4,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-10-31T23:00:00Z","end":"2026-11-30T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}');
INSERT INTO "grants" VALUES(436761000005,5,1798758000,'{"id":5,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-11-30T23:00:00Z","end":"2026-12-31T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}',NULL);
INSERT INTO "grants" VALUES(436761000006,1,1789596000,'{"id":1,"product":"start","origin":"package","period":{"start":"2026-08-19T22:00:00Z","end":"2026-09-16T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"eu-data","limit":10737418240},{"kind":"minutes","limit":30000},{"kind":"sms","limit":500}]}','{"id":1,"product":"start","origin":"package","period":{"start":"2026-08-19T22:00:00Z","end":"2026-09-16T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240,"used":10737418240},{"kind":"eu-data","limit":10737418240},{"kind":"minutes","limit":30000},{"kind":"sms","limit":500}]}');
INSERT INTO "grants" VALUES(436761000006,2,1792015200,'{"id":2,"product":"start","origin":"package","period":{"start":"2026-09-16T22:00:00Z","end":"2026-10-14T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"eu-data","limit":10737418240},{"kind":"minutes","limit":30000},{"kind":"sms","limit":500}]}','{"id":2,"product":"start","origin":"package","period":{"start":"2026-09-16T22:00:00Z","end":"2026-10-14T22:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"eu-data","limit":10737418240},{"kind":"minutes","limit":30000},{"kind":"sms","limit":500}]}');
INSERT INTO "grants" VALUES(436761000006,3,1794438000,'{"id":3,"product":"start","origin":"package","period":{"start":"2026-10-14T22:00:00Z","end":"2026-11-11T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"eu-data","limit":10737418240},{"kind":"minutes","limit":30000},{"kind":"sms","limit":500}]}','{"id":3,"product":"start","origin":"package","period":{"start":"2026-10-14T22:00:00Z","end":"2026-11-11T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"eu-data","limit":10737418240},{"kind":"minutes","limit":30000},{"kind":"sms","limit":500}]}');
INSERT INTO "grants" VALUES(436761000007,1,1789596000,'{"id":1,"product":"plus","origin":"package","period":{"start":"2026-08-19T22:00:00Z","end":"2026-09-16T22:00:00Z"},"allowances":[{"kind":"data","limit":42949672960},{"kind":"eu-data","limit":24696061952},{"kind":"minutes","limit":120000},{"kind":"sms","limit":1000}]}','{"id":1,"product":"plus","origin":"package","period":{"start":"2026-08-19T22:00:00Z","end":"2026-09-16T22:00:00Z"},"allowances":[{"kind":"data","limit":42949672960},{"kind":"eu-data","limit":24696061952},{"kind":"minutes","limit":120000},{"kind":"sms","limit":1000}]}');
INSERT INTO "grants" VALUES(436761000007,2,1792015200,'{"id":2,"product":"plus","origin":"package","period":{"start":"2026-09-16T22:00:00Z","end":"2026-10-14T22:00:00Z"},"allowances":[{"kind":"data","limit":42949672960},{"kind":"eu-data","limit":24696061952},{"kind":"minutes","limit":120000},{"kind":"sms","limit":1000}]}','{"id":2,"product":"plus","origin":"package","period":{"start":"2026-09-16T22:00:00Z","end":"2026-10-14T22:00:00Z"},"allowances":[{"kind":"data","limit":42949672960},{"kind":"eu-data","limit":24696061952},{"kind":"minutes","limit":120000},{"kind":"sms","limit":1000}]}');
INSERT INTO "grants" VALUES(436761000007,3,1794438000,'{"id":3,"product":"plus","origin":"package","period":{"start":"2026-10-14T22:00:00Z","end":"2026-11-11T23:00:00Z"},"allowances":[{"kind":"data","limit":42949672960},{"kind":"eu-data","limit":24696061952},{"kind":"minutes","limit":120000},{"kind":"sms","limit":1000}]}','{"id":3,"product":"plus","origin":"package","period":{"start":"2026-10-14T22:00:00Z","end":"2026-11-11T23:00:00Z"},"allowances":[{"kind":"data","limit":42949672960},{"kind":"eu-data","limit":24696061952},{"kind":"minutes","limit":120000},{"kind":"sms","limit":1000}]}');
INSERT INTO "grants" VALUES(436761000007,4,1796857200,'{"id":4,"product":"plus","origin":"package","period":{"start":"2026-11-11T23:00:00Z","end":"2026-12-09T23:00:00Z"},"allowances":[{"kind":"data","limit":42949672960},{"kind":"eu-data","limit":24696061952},{"kind":"minutes","limit":120000},{"kind":"sms","limit":1000}]}',NULL);
CREATE TABLE holders (
    line              INTEGER PRIMARY KEY,
    -- A digest of the row that the line was imported from.
    origin            TEXT NOT NULL,
    -- Name, mail address, language and choices, as JSON.
    profile           TEXT NOT NULL,
    password_hash     TEXT,
    hotline_hash      TEXT,
    sealed_puk        TEXT
);
INSERT INTO "holders" VALUES(436761000001,'4277424926bd92e13be649c308c545bc56510707b81cdc764e24d077408417a0','{"name":"Anna Beispiel","email":"anna@example.org","language":"en","channels":{"sms":true,"mail":false},"full_numbers_from":"2026-09-16T22:00:00Z","notices_read":0,"manages_company":false}','$argon2id$v=19$m=19456,t=2,p=1$X1hZ6F1FA0tw4+fOrOhktg$XqBPj3Zz+JbBgv8yMc3kM6K1LVlH6V6uPs0wawMvokY',NULL,'185d710d15a30b133959779a28eb070f1c5309f565ec6fd5d80c1084cd3b5e04b077667351421113c322ee104bf04b06');
INSERT INTO "holders" VALUES(436761000002,'da96b2e46a32cec23f1f595aabb50cd365fac68b8182ee27d24381a0dd8cdb3a','{"name":"Bernd Auszug","email":null,"language":null,"channels":{"sms":true,"mail":false},"full_numbers_from":null,"notices_read":0,"manages_company":false}','$argon2id$v=19$m=19456,t=2,p=1$qD66T1d+WVobihRG3O5KBQ$iICzXmL7CA0itAF6wh/q/MmY+Qt6BesiCk61BJUZ3Ls',NULL,NULL);
INSERT INTO "holders" VALUES(436761000003,'30647e4f67a1b9b346bc752b274d2ab4090e6e297f84963be86c76c6c2870f85','{"name":null,"email":null,"language":null,"channels":{"sms":true,"mail":false},"full_numbers_from":null,"notices_read":0,"manages_company":false}','$argon2id$v=19$m=19456,t=2,p=1$tBhzo0ulUoahS+uQ/P+PDQ$IKvZYW1tXe2SiHEUeOx5zwIriQR9Fq8ZDk5p+sN8hns',NULL,NULL);
INSERT INTO "holders" VALUES(436761000004,'1e0b41c756b0dc5a18449202a4e598730b36059cb8c43cb31e5fb169f0c20d34','{"name":"Dora Muster","email":"dora@example.org","language":"de","channels":{"sms":true,"mail":false},"full_numbers_from":null,"notices_read":0,"manages_company":true}','$argon2id$v=19$m=19456,t=2,p=1$zYAThDyztc8QtkBNZW3WcA$Z6HOgY4VgTgn4CZ+HdByBhg8TxpAdUe9Scuv7o8H+cc',NULL,NULL);
INSERT INTO "holders" VALUES(436761000005,'f922608490b759d3e31b06de6bd0b75f1723f4d371c31f0f5f7a1702a897a4d8','{"name":"Emil Örnek","email":null,"language":null,"channels":{"sms":true,"mail":false},"full_numbers_from":null,"notices_read":0,"manages_company":false}','$argon2id$v=19$m=19456,t=2,p=1$aCXv3TZS9prX9b+FOBt9tQ$XMIvdvle4kQ0w4FmC0fKeedWsi0cXkB+sGC7InVr+Lo',NULL,NULL);
INSERT INTO "holders" VALUES(436761000006,'58831b72c1ee6b0befb2687786e648dace724d5c783197ef6031fefc0639e9f8','{"name":"Frida Knapp","email":null,"language":null,"channels":{"sms":true,"mail":false},"full_numbers_from":null,"notices_read":0,"manages_company":false}','$argon2id$v=19$m=19456,t=2,p=1$1hV1pmrvunG6atlRksxKPg$PQEIhwAEUUoaT8PXVslHuIn9zL+hYser2ArEpJPHQiI',NULL,NULL);
INSERT INTO "holders" VALUES(436761000007,'ba2fe880e598a908d122416cc60e66aae7ba9dd3694177c2a5a7752f90496512','{"name":"Gustav Fernweh","email":null,"language":null,"channels":{"sms":true,"mail":false},"full_numbers_from":null,"notices_read":0,"manages_company":false}','$argon2id$v=19$m=19456,t=2,p=1$aMMKz1UaIbS6icWVx5Wx5g$87kiTNqoKz2+u5/jFnih2ni2t6iiO8tgP9I9HY/xCxE',NULL,NULL);
INSERT INTO "holders" VALUES(436761000008,'bc05700621ed3be41fb4c7725f144eda71584a7e47996279a5918d0f5cdf1e28','{"name":"Hanna Neu","email":null,"language":null,"channels":{"sms":true,"mail":false},"full_numbers_from":null,"notices_read":0,"manages_company":false}',NULL,NULL,NULL);
CREATE TABLE invoice_payments (
    line   BIGINT NOT NULL,
    number BIGINT NOT NULL,
    paid   BIGINT NOT NULL,
    PRIMARY KEY (line, number)
) WITHOUT ROWID;
INSERT INTO "invoice_payments" VALUES(436761000004,1,1796115480);
CREATE TABLE invoices (
    line     BIGINT NOT NULL,
    number   BIGINT NOT NULL UNIQUE,
    payable  BIGINT NOT NULL,
    document TEXT NOT NULL,
    PRIMARY KEY (line, number)
) WITHOUT ROWID;
INSERT INTO "invoices" VALUES(436761000004,1,97600,'{"number":1,"line":"+436761000004","seller":{"name":"Takt","address":"","vat_id":null},"buyer":{"name":"Muster GmbH","address":"","vat_id":null},"iban":null,"due":"2026-09-15","invoice":{"month":"2026-08","issued":"2026-08-31T22:00:00Z","tariff":"business-small-vpn","items":[{"kind":{"type":"monthly-fee","month":"2026-08"},"count":1,"amount":"8.1300"}],"net":"8.1300","vat_percent":20,"vat":"1.6300","total":"9.7600","credit_applied":"0.0000","fee_changes":[]}}');
INSERT INTO "invoices" VALUES(436761000004,3,281000,'{"number":3,"line":"+436761000004","seller":{"name":"Beispiel Mobilfunk GmbH","address":"Beispielgasse 1, 1010 Wien","vat_id":"ATU00000000"},"buyer":{"name":"Muster GmbH","address":"","vat_id":null},"iban":"AT483200000012345864","due":"2026-10-15","invoice":{"month":"2026-09","issued":"2026-09-30T22:00:00Z","tariff":"business-small-vpn","items":[{"kind":{"type":"monthly-fee","month":"2026-09"},"count":1,"amount":"20.9900"},{"kind":{"type":"usage","kind":"call"},"count":1,"amount":"2.4300"}],"net":"23.4200","vat_percent":20,"vat":"4.6800","total":"28.1000","credit_applied":"0.0000","fee_changes":[]}}');
INSERT INTO "invoices" VALUES(436761000004,4,251900,'{"number":4,"line":"+436761000004","seller":{"name":"Beispiel Mobilfunk GmbH","address":"Beispielgasse 1, 1010 Wien","vat_id":"ATU00000000"},"buyer":{"name":"Muster GmbH","address":"","vat_id":null},"iban":"AT483200000012345864","due":"2026-11-15","invoice":{"month":"2026-10","issued":"2026-10-31T23:00:00Z","tariff":"business-small-vpn","items":[{"kind":{"type":"monthly-fee","month":"2026-10"},"count":1,"amount":"20.9900"}],"net":"20.9900","vat_percent":20,"vat":"4.2000","total":"25.1900","credit_applied":"0.0000","fee_changes":[]}}');
INSERT INTO "invoices" VALUES(436761000004,7,251900,'{"number":7,"line":"+436761000004","seller":{"name":"Beispiel Mobilfunk GmbH","address":"Beispielgasse 1, 1010 Wien","vat_id":"ATU00000000"},"buyer":{"name":"Muster GmbH","address":"","vat_id":null},"iban":"AT483200000012345864","due":"2026-12-15","invoice":{"month":"2026-11","issued":"2026-11-30T23:00:00Z","tariff":"business-small-vpn","items":[{"kind":{"type":"monthly-fee","month":"2026-11"},"count":1,"amount":"20.9900"}],"net":"20.9900","vat_percent":20,"vat":"4.2000","total":"25.1900","credit_applied":"0.0000","fee_changes":[]}}');
INSERT INTO "invoices" VALUES(436761000005,2,97600,'{"number":2,"line":"+436761000005","seller":{"name":"Takt","address":"","vat_id":null},"buyer":{"name":"Muster GmbH","address":"","vat_id":null},"iban":null,"due":"2026-09-15","invoice":{"month":"2026-08","issued":"2026-08-31T22:00:00Z","tariff":"business-small-vpn","items":[{"kind":{"type":"monthly-fee","month":"2026-08"},"count":1,"amount":"8.1300"}],"net":"8.1300","vat_percent":20,"vat":"1.6300","total":"9.7600","credit_applied":"0.0000","fee_changes":[]}}');
INSERT INTO "invoices" VALUES(436761000005,5,371900,'{"number":5,"line":"+436761000005","seller":{"name":"Beispiel Mobilfunk GmbH","address":"Beispielgasse 1, 1010 Wien","vat_id":"ATU00000000"},"buyer":{"name":"Muster GmbH","address":"","vat_id":null},"iban":"AT483200000012345864","due":"2026-10-15","invoice":{"month":"2026-09","issued":"2026-09-30T22:00:00Z","tariff":"business-small-vpn","items":[{"kind":{"type":"monthly-fee","month":"2026-09"},"count":1,"amount":"20.9900"},{"kind":{"type":"usage","kind":"data"},"count":1,"amount":"10.0000"}],"net":"30.9900","vat_percent":20,"vat":"6.2000","total":"37.1900","credit_applied":"0.0000","fee_changes":[]}}');
INSERT INTO "invoices" VALUES(436761000005,6,251900,'{"number":6,"line":"+436761000005","seller":{"name":"Beispiel Mobilfunk GmbH","address":"Beispielgasse 1, 1010 Wien","vat_id":"ATU00000000"},"buyer":{"name":"Muster GmbH","address":"","vat_id":null},"iban":"AT483200000012345864","due":"2026-11-15","invoice":{"month":"2026-10","issued":"2026-10-31T23:00:00Z","tariff":"business-small-vpn","items":[{"kind":{"type":"monthly-fee","month":"2026-10"},"count":1,"amount":"20.9900"}],"net":"20.9900","vat_percent":20,"vat":"4.2000","total":"25.1900","credit_applied":"0.0000","fee_changes":[]}}');
INSERT INTO "invoices" VALUES(436761000005,8,291800,'{"number":8,"line":"+436761000005","seller":{"name":"Beispiel Mobilfunk GmbH","address":"Beispielgasse 1, 1010 Wien","vat_id":"ATU00000000"},"buyer":{"name":"Muster GmbH","address":"","vat_id":null},"iban":"AT483200000012345864","due":"2026-12-15","invoice":{"month":"2026-11","issued":"2026-11-30T23:00:00Z","tariff":"business-small-vpn","items":[{"kind":{"type":"monthly-fee","month":"2026-11"},"count":1,"amount":"20.9900"},{"kind":{"type":"option","product":"norton-security"},"count":1,"amount":"3.3300"}],"net":"24.3200","vat_percent":20,"vat":"4.8600","total":"29.1800","credit_applied":"0.0000","fee_changes":[]}}');
CREATE TABLE known_browsers (
    line    BIGINT NOT NULL,
    subject TEXT NOT NULL,
    until   BIGINT NOT NULL,
    PRIMARY KEY (line, subject)
) WITHOUT ROWID;
INSERT INTO "known_browsers" VALUES(436761000001,'4a3c5a4c766f3272efec5d52533a12de6bce2a7288a6d53c1f0be6aa1c64ee1c',1796806800);
INSERT INTO "known_browsers" VALUES(436761000002,'04345f5e96d0544eb95cb6c050856428f1f9974511c8cfe33cd6ef6ff78d58f2',1796806800);
INSERT INTO "known_browsers" VALUES(436761000004,'407397ca2c9152727cf602c3615bf3c38dc8f1e73b4a496906fd965bb6af676c',1796806800);
INSERT INTO "known_browsers" VALUES(436761000007,'fcf8ddde729ce8b2248f1a63e976d7a583a1b6c86e3ff6f012593b17a26aa1eb',1803805200);
INSERT INTO "known_browsers" VALUES(436761000001,'9cf5fa052c9ed9db7789b6240dfbd0fd4c00f3856bd55e183dbeb3f0d0398646',1803891480);
INSERT INTO "known_browsers" VALUES(436761000003,'3a238cc2afee0ea5d7245b7223b5ccc3597f0ca7be21d71c45524d5b9b92cc12',1803891480);
CREATE TABLE lines (
    line     INTEGER PRIMARY KEY,
    company  BIGINT REFERENCES companies (id),
    due      BIGINT,
    revision BIGINT NOT NULL,
    entries  BIGINT NOT NULL,
    records  BIGINT NOT NULL,
    notices  BIGINT NOT NULL,
    cases    BIGINT NOT NULL,
    state    TEXT NOT NULL
);
INSERT INTO "lines" VALUES(436761000001,NULL,1796115900,22,16,7,24,7,'{"now":"2026-12-01T08:58:00Z","activated":"2026-08-20T09:00:00Z","age_unknown":true,"tariff":{"first":"prepaid-base"},"registered":true,"tie_shown":true,"tie":{"first":true},"credit":{"lots":[{"amount":"77.2960"},{"amount":"5.0000","bonus":true},{"amount":"20.0000"}]},"package":{"product":"klax-unlimited","phase":{"running":{"period":{"start":"2026-11-11T23:00:00Z","end":"2026-12-09T23:00:00Z"},"then":{"switch":"plus"}}}},"add_ons":[{"product":"extra-intl","until":"2026-12-03T10:00:00Z","cancelled":false}],"grants":[{"id":6,"product":"extra-intl","origin":"add-on","period":{"start":"2026-11-05T10:00:00Z","end":"2026-12-03T10:00:00Z"},"allowances":[{"kind":"intl-minutes","limit":6000}]},{"id":7,"product":"klax-unlimited","origin":"package","period":{"start":"2026-11-11T23:00:00Z","end":"2026-12-09T23:00:00Z"},"allowances":[{"kind":"data","used":90112},{"kind":"eu-data","limit":49392123904,"used":90112},{"kind":"minutes"},{"kind":"sms"},{"kind":"intl-minutes","limit":9000},{"kind":"intl-sms","limit":150}]},{"id":8,"product":"extra-data","origin":"add-on","period":{"start":"2026-12-01T08:58:00Z","end":"2026-12-29T08:58:00Z"},"allowances":[{"kind":"data","limit":5368709120}]}],"grants_given":8,"retired_until":"2026-11-11T23:00:00Z","idle":{"since":"2026-12-01T08:48:00Z","months":3},"services":{"set":["bar-premium","loan-phone"],"forwardings":{"busy":"+436641234567"},"ordered":[["puk","2026-12-01T08:58:00Z"],["bar-premium","2026-12-01T08:58:00Z"]],"esim_profiles":{"89048904890489048904890489048904":1},"deposit":{"amount":"50.0000","from_bonus":"0.0000","basis":"gross"}},"fair_use":{"test_at":"2026-12-01T23:00:00Z","first_day":"2026-09-01","days":[15990784,-786432000,23592960,24903680,0,7864320,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,-1351680]},"visits":{"IT":"2026-12-01T08:48:00Z"},"alerts":{"percent":70,"low_credit":"3.0000"},"reservations":[{"id":"7:network:open","asked":120,"quantity":120,"money":"0.0000","data_abroad":false,"draws":[{"grant":6,"product":"extra-intl","allowance":"intl-minutes","quantity":120}],"expires":"2026-12-01T09:05:00Z"}]}');
INSERT INTO "lines" VALUES(436761000002,NULL,NULL,5,7,3,4,1,'{"now":"2026-09-10T09:00:00Z","activated":"2026-08-20T09:00:00Z","age_unknown":true,"tariff":{"first":"prepaid-base"},"registered":true,"tie_shown":true,"tie":{"first":true},"fair_use":{"first_day":"2026-09-01","days":[31457280,15728640,52428800]},"visits":{"US":"2026-09-03T10:00:00Z"},"deactivation":{"at":"2026-09-10T09:00:00Z","payout_until":null}}');
INSERT INTO "lines" VALUES(436761000003,NULL,1797760800,4,2,0,3,1,'{"now":"2026-12-01T08:58:00Z","activated":"2026-08-20T09:00:00Z","age_unknown":true,"tariff":{"first":"prepaid-base"},"registered":false,"tie_shown":true,"tie":{"first":false},"credit":{"lots":[{"amount":"4.5000"}]},"idle":{"since":"2026-08-20T09:00:00Z","months":4}}');
INSERT INTO "lines" VALUES(436761000004,1,1798758000,9,14,2,7,0,'{"now":"2026-12-01T08:58:00Z","activated":"2026-08-20T09:00:00Z","age_unknown":true,"tariff":{"first":"business-small-vpn"},"registered":true,"tie_shown":true,"tie":{"first":true},"contract":{"since":"2026-08-20T09:00:00Z","beginning":{"taken-over":"2026-08-20T09:00:00Z"},"month":"2026-12","indexation":{"base_year":2025,"compared":2025}},"grants":[{"id":5,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-11-30T23:00:00Z","end":"2026-12-31T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}],"grants_given":5,"retired_until":"2026-11-30T23:00:00Z","fair_use":{"first_day":"2026-09-01","days":[78643200,32768000]}}');
INSERT INTO "lines" VALUES(436761000005,1,1797760800,8,16,2,8,1,'{"now":"2026-12-01T08:58:00Z","activated":"2026-08-20T09:00:00Z","age_unknown":true,"tariff":{"first":"business-small-vpn"},"registered":true,"tie_shown":true,"tie":{"first":true},"contract":{"since":"2026-08-20T09:00:00Z","beginning":{"taken-over":"2026-08-20T09:00:00Z"},"month":"2026-12","items":[{"kind":{"type":"service","service":"reminder"},"count":1,"amount":"4.0833"},{"kind":{"type":"usage","kind":"call"},"count":1,"amount":"0.3800"}],"options":[{"product":"norton-security","since":"2026-08-20T09:00:00Z","months":4,"trial":false,"cancelled":false}],"indexation":{"base_year":2025,"compared":2025}},"grants":[{"id":5,"product":"business-small-vpn","origin":"tariff","period":{"start":"2026-11-30T23:00:00Z","end":"2026-12-31T23:00:00Z"},"allowances":[{"kind":"data","limit":10737418240},{"kind":"minutes"},{"kind":"sms"},{"kind":"vpn-minutes"}]}],"grants_given":5,"retired_until":"2026-11-30T23:00:00Z","fair_use":{"first_day":"2026-09-02","days":[30000000,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,15990784]},"spending":[{"month":"2026-09","basis":"net","spent":"10.0000","raised":0}],"visits":{"CH":"2026-09-02T10:00:00Z"}}');
INSERT INTO "lines" VALUES(436761000006,NULL,1796209200,5,3,1,7,0,'{"now":"2026-12-01T08:58:00Z","activated":"2026-08-20T09:00:00Z","age_unknown":true,"tariff":{"first":"prepaid-base"},"registered":true,"tie_shown":true,"tie":{"first":true},"credit":{"lots":[{"amount":"0.2000"}]},"package":{"product":"start","phase":{"reserved":{"until":"2027-03-11T23:00:00Z","switched":false}}},"grants_given":3,"retired_until":"2026-11-11T23:00:00Z","idle":{"since":"2026-09-02T10:00:00Z","months":3},"fair_use":{"first_day":"2026-09-02","days":[165000000000]}}');
INSERT INTO "lines" VALUES(436761000007,NULL,1796166000,10,7,1,11,0,'{"now":"2026-12-01T08:58:00Z","activated":"2026-08-20T09:00:00Z","age_unknown":true,"tariff":{"first":"prepaid-base"},"registered":true,"tie_shown":true,"tie":{"first":true},"credit":{"lots":[{"amount":"64.8000"}]},"package":{"product":"plus","phase":{"running":{"period":{"start":"2026-11-11T23:00:00Z","end":"2026-12-09T23:00:00Z"}}}},"grants":[{"id":4,"product":"plus","origin":"package","period":{"start":"2026-11-11T23:00:00Z","end":"2026-12-09T23:00:00Z"},"allowances":[{"kind":"data","limit":42949672960,"used":500000768},{"kind":"eu-data","limit":24696061952,"used":500000768},{"kind":"minutes","limit":120000},{"kind":"sms","limit":1000}]}],"grants_given":4,"retired_until":"2026-11-11T23:00:00Z","idle":{"since":"2026-12-01T08:50:00Z","months":3},"fair_use":{"surcharged":{"first":false,"changes":[["2026-09-10T09:00:00Z",true],["2026-09-16T22:00:00Z",false]]},"test_at":"2026-12-01T23:00:00Z","first_day":"2026-12-01","days":[-7500000000]},"visits":{"PT":"2026-12-01T08:50:00Z"}}');
INSERT INTO "lines" VALUES(436761000008,NULL,1803891480,2,2,1,0,0,'{"now":"2026-12-01T08:58:00Z","activated":"2026-12-01T08:58:00Z","age_unknown":true,"tariff":{"first":"prepaid-base"},"registered":true,"tie_shown":true,"tie":{"first":true},"credit":{"debt":"14.8000"},"idle":{"since":"2026-12-01T08:58:00Z","months":3},"fair_use":{"first_day":"2026-12-01","days":[314572800]}}');
CREATE TABLE links (
    holder BIGINT NOT NULL,
    line   BIGINT NOT NULL,
    PRIMARY KEY (holder, line)
) WITHOUT ROWID;
INSERT INTO "links" VALUES(436761000001,436761000006);
CREATE TABLE notices (
    line   BIGINT NOT NULL,
    seq    BIGINT NOT NULL,
    at     BIGINT NOT NULL,
    notice TEXT NOT NULL,
    PRIMARY KEY (line, seq)
) WITHOUT ROWID;
INSERT INTO "notices" VALUES(436761000001,1,1787216400,'{"type":"account","event":"password-changed"}');
INSERT INTO "notices" VALUES(436761000001,2,1789030800,'{"type":"welcome","travel":{"country":"IT","zone":1,"basis":"gross","call_out":"0.0000","call_in":"0.0000","sms":"0.0000","data":"like-home"}}');
INSERT INTO "notices" VALUES(436761000001,3,1789030800,'{"type":"welcome","travel":{"country":"CH","zone":2,"basis":"gross","call_out":"0.8520","call_in":"0.4080","sms":"0.2520","data":"add-on-needed"}}');
INSERT INTO "notices" VALUES(436761000001,4,1789030800,'{"type":"topped-up","amount":"10.0000","credit":"256.7960"}');
INSERT INTO "notices" VALUES(436761000001,5,1789030800,'{"type":"account","event":"full-numbers-declared"}');
INSERT INTO "notices" VALUES(436761000001,6,1789030800,'{"type":"account","event":"handed-in"}');
INSERT INTO "notices" VALUES(436761000001,7,1789030800,'{"type":"booked","product":"extra-intl","fee":"3.6000","until":"2026-10-08T09:00:00Z"}');
INSERT INTO "notices" VALUES(436761000001,8,1789030800,'{"type":"bonus-given","amount":"5.0000","credit":"258.1960"}');
INSERT INTO "notices" VALUES(436761000001,9,1789596000,'{"type":"renewed","product":"klax-unlimited","fee":"29.9000","until":"2026-10-14T22:00:00Z"}');
INSERT INTO "notices" VALUES(436761000001,10,1791450000,'{"type":"renewed","product":"extra-intl","fee":"3.6000","until":"2026-11-05T10:00:00Z"}');
INSERT INTO "notices" VALUES(436761000001,11,1792015200,'{"type":"renewed","product":"klax-unlimited","fee":"29.9000","until":"2026-11-11T23:00:00Z"}');
INSERT INTO "notices" VALUES(436761000001,12,1793872800,'{"type":"renewed","product":"extra-intl","fee":"3.6000","until":"2026-12-03T10:00:00Z"}');
INSERT INTO "notices" VALUES(436761000001,13,1794438000,'{"type":"renewed","product":"klax-unlimited","fee":"29.9000","until":"2026-12-09T23:00:00Z"}');
INSERT INTO "notices" VALUES(436761000001,14,1796115480,'{"type":"service-ordered","service":"puk","fee":"3.0000"}');
INSERT INTO "notices" VALUES(436761000001,15,1796115480,'{"type":"service-ordered","service":"call-forwarding","fee":"20.0000"}');
INSERT INTO "notices" VALUES(436761000001,16,1796115480,'{"type":"service-ordered","service":"bar-premium","fee":"0.0000"}');
INSERT INTO "notices" VALUES(436761000001,17,1796115480,'{"type":"service-ordered","service":"esim","fee":"0.0000"}');
INSERT INTO "notices" VALUES(436761000001,18,1796115480,'{"type":"service-ordered","service":"loan-phone","fee":"0.0000"}');
INSERT INTO "notices" VALUES(436761000001,19,1796115480,'{"type":"booked","product":"extra-data","fee":"6.0000","until":"2026-12-29T08:58:00Z"}');
INSERT INTO "notices" VALUES(436761000001,20,1796115480,'{"type":"switch-pending","product":"plus","from":"2026-12-09T23:00:00Z"}');
INSERT INTO "notices" VALUES(436761000001,21,1796115480,'{"type":"account","event":"handed-in"}');
INSERT INTO "notices" VALUES(436761000001,22,1796115480,'{"type":"account","event":"token-created"}');
INSERT INTO "notices" VALUES(436761000001,23,1796115480,'{"type":"topped-up","amount":"20.0000","credit":"102.2960"}');
INSERT INTO "notices" VALUES(436761000001,24,1796115480,'{"type":"welcome","travel":{"country":"IT","zone":1,"basis":"gross","call_out":"0.0000","call_in":"0.0000","sms":"0.0000","data":"like-home"}}');
INSERT INTO "notices" VALUES(436761000002,1,1787216400,'{"type":"account","event":"password-changed"}');
INSERT INTO "notices" VALUES(436761000002,2,1789030800,'{"type":"welcome","travel":{"country":"US","zone":3,"basis":"gross","call_out":"1.5960","call_in":"0.5520","sms":"0.3000","data":"add-on-needed"}}');
INSERT INTO "notices" VALUES(436761000002,3,1789030800,'{"type":"deactivated","payout_until":"2027-03-10T10:00:00Z"}');
INSERT INTO "notices" VALUES(436761000002,4,1789030800,'{"type":"paid-out","amount":"21.9100"}');
INSERT INTO "notices" VALUES(436761000003,1,1787216400,'{"type":"account","event":"password-changed"}');
INSERT INTO "notices" VALUES(436761000003,2,1795168800,'{"type":"inactivity-fee","fee":"0.5000"}');
INSERT INTO "notices" VALUES(436761000003,3,1796115480,'{"type":"account","event":"handed-in"}');
INSERT INTO "notices" VALUES(436761000004,1,1787216400,'{"type":"account","event":"password-changed"}');
INSERT INTO "notices" VALUES(436761000004,2,1788213600,'{"type":"invoice-issued","month":"2026-08","payable":"9.7600"}');
INSERT INTO "notices" VALUES(436761000004,3,1789030800,'{"type":"cancelled","product":"norton-security","until":"2026-11-20T10:00:00Z"}');
INSERT INTO "notices" VALUES(436761000004,4,1790805600,'{"type":"invoice-issued","month":"2026-09","payable":"28.1000"}');
INSERT INTO "notices" VALUES(436761000004,5,1793487600,'{"type":"invoice-issued","month":"2026-10","payable":"25.1900"}');
INSERT INTO "notices" VALUES(436761000004,6,1795168800,'{"type":"ended","product":"norton-security"}');
INSERT INTO "notices" VALUES(436761000004,7,1796079600,'{"type":"invoice-issued","month":"2026-11","payable":"25.1900"}');
INSERT INTO "notices" VALUES(436761000005,1,1787216400,'{"type":"account","event":"password-changed"}');
INSERT INTO "notices" VALUES(436761000005,2,1788213600,'{"type":"invoice-issued","month":"2026-08","payable":"9.7600"}');
INSERT INTO "notices" VALUES(436761000005,3,1789030800,'{"type":"welcome","travel":{"country":"CH","zone":2,"basis":"net","call_out":"0.7100","call_in":"0.3400","sms":"0.2100","data":{"priced":{"price":"0.5000","block_bytes":102400}}}}');
INSERT INTO "notices" VALUES(436761000005,4,1790805600,'{"type":"invoice-issued","month":"2026-09","payable":"37.1900"}');
INSERT INTO "notices" VALUES(436761000005,5,1793487600,'{"type":"invoice-issued","month":"2026-10","payable":"25.1900"}');
INSERT INTO "notices" VALUES(436761000005,6,1794564000,'{"type":"trial-ending","product":"norton-security","fee":"3.3300","on":"2026-11-20T10:00:00Z"}');
INSERT INTO "notices" VALUES(436761000005,7,1796079600,'{"type":"invoice-issued","month":"2026-11","payable":"29.1800"}');
INSERT INTO "notices" VALUES(436761000005,8,1796115480,'{"type":"service-ordered","service":"reminder","fee":"4.0833"}');
INSERT INTO "notices" VALUES(436761000006,1,1787216400,'{"type":"account","event":"password-changed"}');
INSERT INTO "notices" VALUES(436761000006,2,1789030800,'{"type":"allowance-used-up","product":"start","allowance":"data"}');
INSERT INTO "notices" VALUES(436761000006,3,1789596000,'{"type":"renewed","product":"start","fee":"9.9000","until":"2026-10-14T22:00:00Z"}');
INSERT INTO "notices" VALUES(436761000006,4,1792015200,'{"type":"renewed","product":"start","fee":"9.9000","until":"2026-11-11T23:00:00Z"}');
INSERT INTO "notices" VALUES(436761000006,5,1794178800,'{"type":"renewal-short","product":"start","fee":"9.9000","short":"9.7000","on":"2026-11-11T23:00:00Z"}');
INSERT INTO "notices" VALUES(436761000006,6,1794438000,'{"type":"reserved","product":"start","short":"9.7000","until":"2027-03-11T23:00:00Z"}');
INSERT INTO "notices" VALUES(436761000006,7,1796115480,'{"type":"account","event":"line-shared"}');
INSERT INTO "notices" VALUES(436761000007,1,1787216400,'{"type":"account","event":"password-changed"}');
INSERT INTO "notices" VALUES(436761000007,2,1789030800,'{"type":"fair-use-surcharged","until":"2026-09-16T22:00:00Z"}');
INSERT INTO "notices" VALUES(436761000007,3,1789596000,'{"type":"renewed","product":"plus","fee":"14.9000","until":"2026-10-14T22:00:00Z"}');
INSERT INTO "notices" VALUES(436761000007,4,1789596000,'{"type":"fair-use-cleared"}');
INSERT INTO "notices" VALUES(436761000007,5,1792015200,'{"type":"renewed","product":"plus","fee":"14.9000","until":"2026-11-11T23:00:00Z"}');
INSERT INTO "notices" VALUES(436761000007,6,1794438000,'{"type":"renewed","product":"plus","fee":"14.9000","until":"2026-12-09T23:00:00Z"}');
INSERT INTO "notices" VALUES(436761000007,7,1795168800,'{"type":"inactivity-fee","fee":"0.5000"}');
INSERT INTO "notices" VALUES(436761000007,8,1796029200,'{"type":"topped-up","amount":"20.0000","credit":"54.8000"}');
INSERT INTO "notices" VALUES(436761000007,9,1796029200,'{"type":"topped-up","amount":"10.0000","credit":"64.8000"}');
INSERT INTO "notices" VALUES(436761000007,10,1796029200,'{"type":"account","event":"auto-top-up-set"}');
INSERT INTO "notices" VALUES(436761000007,11,1796115480,'{"type":"welcome","travel":{"country":"PT","zone":1,"basis":"gross","call_out":"0.0000","call_in":"0.0000","sms":"0.0000","data":"like-home"}}');
CREATE TABLE operations (
    sender  TEXT NOT NULL,
    id      TEXT NOT NULL,
    line    BIGINT NOT NULL,
    at      BIGINT NOT NULL,
    -- A digest of what was asked.
    request TEXT NOT NULL,
    receipt TEXT NOT NULL,
    PRIMARY KEY (sender, id)
) WITHOUT ROWID;
INSERT INTO "operations" VALUES('api','till-1',436761000001,1796115480,'20d822c375072572e7e932ca06794251d8a2717d65d9f72cf823066702b84d36','{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO "operations" VALUES('form:436761000001','0968d17e7d28f1025562f2900480c2453cff28833bbeacecefd6d72a1f02ff34',436761000001,1796115480,'020f7358ec584ee47e0221e72635c88e32087c52df026071fd80765d690f7803','{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"gross"}');
INSERT INTO "operations" VALUES('form:436761000001','0d3be555b20ab27b3eb7bda60e35539fdabf26de6538d9bd06a47a9070a5785f',436761000001,1796115480,'5d61931796daf0431687ea9c731c1c66b6400fbfa338cf322dcd356becf5d21b','{"charge":"3.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"gross"}');
INSERT INTO "operations" VALUES('form:436761000001','3a788c743b2e2263d3ed989b4787613d7b7ff19bbfc85dfa182db25a88015212',436761000001,1789030800,'063a99a8d7b369c63a3c69f962e52027fdc7cf31abb4db9fcbf48ca47f5628ac','{"charge":"3.6000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO "operations" VALUES('form:436761000001','3eb826aabc0c32a888a4ae30716879f4e59605e1e195f7f20269bdcef8bbb50b',436761000001,1796115480,'d583189544b7765410a715a01c15d607a139a1f9a5bb4f25818057e637713180','{"charge":"0.0000","from_bonus":"0.0000","deposit":"50.0000","paid_out":null,"reactivated":null,"basis":"gross"}');
INSERT INTO "operations" VALUES('form:436761000001','47ebc0dc87a6fbaf60a15da45dc56ebb355eedc37417a0b24390f78930e75cb8',436761000001,1796115480,'45c23a09f8b44f99d320a0c2ace47d2d5976d675a4d5ebb7bd8d825aebc685c3','{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO "operations" VALUES('form:436761000001','4cebbb767bdbdab85082ffe2be2812b9773876df5f744ae011ca47feb80195cb',436761000001,1789030800,'ed4698b7d164f329c8ca9cce155c75edca95a7b3a875ccf83d4ae0e1936d2dd9','{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO "operations" VALUES('form:436761000001','97b75f5d41ce130d34b7fc2c08fcdb06ce17c1874ff6877256c28e1a139baa52',436761000001,1796115480,'f95c38da5986611d8f56e8f09e2fe696d9266db3dd6e0ff9a261c5b7bccc68f4','{"charge":"20.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"gross"}');
INSERT INTO "operations" VALUES('form:436761000001','a2559bd8b974aaaae6e92710275f751dca5635b670e1f1748b6a0c9202eee023',436761000001,1796115480,'53ef5c76f6181bde9fcf7ad0670be5c6cd1d8cbb6c47f7b0785a0f3b6c48f676','{"charge":"6.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO "operations" VALUES('form:436761000001','bcb259bf3615453a3e766a5c4d77ebcfb2d8d0f9f879bfc6c760b16e1e80c405',436761000001,1789030800,'777bb2dfd9bf9fa92aa7b830a18c3a88aefe1f21e68d5d4674983fbe35192dcd','{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO "operations" VALUES('form:436761000001','c190d45d203f56cc6fa63c8c05139f1057f5e96cface0385941b1a5a433ed97b',436761000001,1796115480,'90faa1809f6a26f8e09ee3a1dd4e1718211b3a314056abd3cc5f1298974f42ff','{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"gross"}');
INSERT INTO "operations" VALUES('form:436761000001','c569bf3bfc8d4d3402bac864853ccba8c3f85f646e31229f7b283a5fb22f432a',436761000001,1789030800,'721ac7e91120aab2d363997d778afc9ca0bc2612f2ee2c2eb5e43a1be52e92bd','{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO "operations" VALUES('form:436761000001','fd14d0506164a78b87009b539c4928c10528b0a8d91e6c6d615877032ed9363e',436761000001,1796115480,'2a3a4f46d5a6042e9a5bc9bf0c3f07c23853f1582707052fbdf8aec740687298','{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO "operations" VALUES('form:436761000002','21c9ee7f22f29eb05f80abb1f5e59938d39a12104f765ccb17a7038cf52b15e3',436761000002,1789030800,'a8a66a6abe7781b805d414734211eb8d754f49794ecfa73f1bbe4ed7e98eb6b4','{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO "operations" VALUES('form:436761000002','cec0efdfd3e42be6550f05bbaffa2b72e55acb5e720f377c8eeb8f8182dc57e6',436761000002,1789030800,'dbcfbda48df64bd975519d9d8757d42d32542c627c7ab4a761c2347887ebf1ab','{"charge":"14.9000","from_bonus":"0.0000","deposit":"0.0000","paid_out":"21.9100","reactivated":null}');
INSERT INTO "operations" VALUES('form:436761000003','4fe7a514cb60c3643ff9a1745ec903cce65526366d8d7f751f0076c0b5ff5130',436761000003,1796115480,'e1222aa1bd42ff5f3c7c2e546b7d85787b0de442ae648af30213a3bd1dc3b577','{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO "operations" VALUES('form:436761000004','f44012a005ae3f6e3763ae4406e42f62a7606b59865f8cc5727f13b347c24e98',436761000004,1789030800,'44550d234dfdec7174122c3a74bbef07c99c4ea1c01a0036414e44cc3cd51fc2','{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
INSERT INTO "operations" VALUES('form:436761000005','bbed285b21cdfb80239749c2cd7e54e49737cac53470f1663f5a2b9202178a5b',436761000005,1796115480,'ab3f110883017df2ef902f2eaeacccc25d4a77f3907203ab898a90a96228848b','{"charge":"4.0833","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null,"basis":"net"}');
INSERT INTO "operations" VALUES('form:436761000007','8c0d6cb5e50782b055ed514ff26ea0298b931ad53da3cac040612b695b320755',436761000007,1789030800,'953c02a9cac506ebc12b1ba2f7f1a6d13a3cc4baba7b83b948325f045a4e671a','{"charge":"0.0000","from_bonus":"0.0000","deposit":"0.0000","paid_out":null,"reactivated":null}');
CREATE TABLE outbox (
    id       INTEGER PRIMARY KEY,
    line     BIGINT NOT NULL,
    channel  TEXT NOT NULL,
    message  TEXT NOT NULL,
    -- The lowest goes first.
    priority BIGINT NOT NULL,
    -- Of an order for the network.
    case_seq BIGINT,
    created  BIGINT NOT NULL,
    -- The next attempt; null once it is sent or given up.
    due      BIGINT,
    expires  BIGINT NOT NULL,
    attempts BIGINT NOT NULL,
    status   TEXT NOT NULL,
    error    TEXT
);
INSERT INTO "outbox" VALUES(31,436761000001,'sms','{"address":null,"language":"en","content":{"notice":{"type":"renewed","product":"extra-intl","fee":"3.6000","until":"2026-12-03T10:00:00Z"}}}',1,NULL,1793872800,NULL,1794132000,0,'expired',NULL);
INSERT INTO "outbox" VALUES(32,436761000001,'sms','{"address":null,"language":"en","content":{"notice":{"type":"renewed","product":"klax-unlimited","fee":"29.9000","until":"2026-12-09T23:00:00Z"}}}',1,NULL,1794438000,NULL,1794697200,0,'expired',NULL);
INSERT INTO "outbox" VALUES(33,436761000003,'sms','{"address":null,"language":null,"content":{"notice":{"type":"inactivity-fee","fee":"0.5000"}}}',1,NULL,1795168800,NULL,1795428000,0,'expired',NULL);
INSERT INTO "outbox" VALUES(36,436761000004,'sms','{"address":null,"language":"de","content":{"notice":{"type":"ended","product":"norton-security"}}}',1,NULL,1795168800,NULL,1795428000,0,'expired',NULL);
INSERT INTO "outbox" VALUES(37,436761000005,'sms','{"address":null,"language":null,"content":{"notice":{"type":"trial-ending","product":"norton-security","fee":"3.3300","on":"2026-11-20T10:00:00Z"}}}',1,NULL,1794564000,NULL,1794823200,0,'expired',NULL);
INSERT INTO "outbox" VALUES(40,436761000006,'sms','{"address":null,"language":null,"content":{"notice":{"type":"renewal-short","product":"start","fee":"9.9000","short":"9.7000","on":"2026-11-11T23:00:00Z"}}}',1,NULL,1794178800,NULL,1794438000,0,'expired',NULL);
INSERT INTO "outbox" VALUES(41,436761000006,'sms','{"address":null,"language":null,"content":{"notice":{"type":"reserved","product":"start","short":"9.7000","until":"2027-03-11T23:00:00Z"}}}',1,NULL,1794438000,NULL,1794697200,0,'expired',NULL);
INSERT INTO "outbox" VALUES(45,436761000007,'sms','{"address":null,"language":null,"content":{"notice":{"type":"renewed","product":"plus","fee":"14.9000","until":"2026-12-09T23:00:00Z"}}}',1,NULL,1794438000,NULL,1794697200,0,'expired',NULL);
INSERT INTO "outbox" VALUES(46,436761000007,'sms','{"address":null,"language":null,"content":{"notice":{"type":"inactivity-fee","fee":"0.5000"}}}',1,NULL,1795168800,NULL,1795428000,0,'expired',NULL);
INSERT INTO "outbox" VALUES(47,436761000007,'sms','{"address":null,"language":null,"content":{"notice":{"type":"topped-up","amount":"20.0000","credit":"54.8000"}}}',1,NULL,1796029200,1796115485,1796288400,1,'pending','Kannel answered 503 Service Unavailable');
INSERT INTO "outbox" VALUES(48,436761000007,'sms','{"address":null,"language":null,"content":{"notice":{"type":"topped-up","amount":"10.0000","credit":"64.8000"}}}',1,NULL,1796029200,1796115485,1796288400,1,'pending','Kannel answered 503 Service Unavailable');
INSERT INTO "outbox" VALUES(49,436761000007,'sms','{"address":null,"language":null,"content":{"notice":{"type":"account","event":"auto-top-up-set"}}}',1,NULL,1796029200,1796115485,1796288400,1,'pending','Kannel answered 503 Service Unavailable');
INSERT INTO "outbox" VALUES(50,436761000004,'sms','{"address":null,"language":"de","content":{"notice":{"type":"invoice-issued","month":"2026-11","payable":"25.1900"}}}',1,NULL,1796079600,1796115485,1796338800,1,'pending','Kannel answered 503 Service Unavailable');
INSERT INTO "outbox" VALUES(51,436761000001,'sms','{"address":null,"language":"en","content":{"notice":{"type":"service-ordered","service":"puk","fee":"3.0000"}}}',1,NULL,1796115480,1796115485,1796374680,1,'pending','Kannel answered 503 Service Unavailable');
INSERT INTO "outbox" VALUES(52,436761000001,'mail','{"address":"anna@example.org","language":"en","content":{"notice":{"type":"service-ordered","service":"puk","fee":"3.0000"}}}',1,NULL,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(53,436761000001,'network','{"address":null,"language":null,"content":{"network":{"case":3}}}',1,3,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(54,436761000001,'sms','{"address":null,"language":"en","content":{"notice":{"type":"service-ordered","service":"call-forwarding","fee":"20.0000"}}}',1,NULL,1796115480,1796115485,1796374680,1,'pending','Kannel answered 503 Service Unavailable');
INSERT INTO "outbox" VALUES(55,436761000001,'mail','{"address":"anna@example.org","language":"en","content":{"notice":{"type":"service-ordered","service":"call-forwarding","fee":"20.0000"}}}',1,NULL,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(56,436761000001,'network','{"address":null,"language":null,"content":{"network":{"case":4}}}',1,4,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(57,436761000001,'sms','{"address":null,"language":"en","content":{"notice":{"type":"service-ordered","service":"bar-premium","fee":"0.0000"}}}',1,NULL,1796115480,1796115485,1796374680,1,'pending','Kannel answered 503 Service Unavailable');
INSERT INTO "outbox" VALUES(58,436761000001,'mail','{"address":"anna@example.org","language":"en","content":{"notice":{"type":"service-ordered","service":"bar-premium","fee":"0.0000"}}}',1,NULL,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(59,436761000001,'network','{"address":null,"language":null,"content":{"network":{"case":5}}}',1,5,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(60,436761000001,'sms','{"address":null,"language":"en","content":{"notice":{"type":"service-ordered","service":"esim","fee":"0.0000"}}}',1,NULL,1796115480,1796115485,1796374680,1,'pending','Kannel answered 503 Service Unavailable');
INSERT INTO "outbox" VALUES(61,436761000001,'mail','{"address":"anna@example.org","language":"en","content":{"notice":{"type":"service-ordered","service":"esim","fee":"0.0000"}}}',1,NULL,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(62,436761000001,'sms','{"address":null,"language":"en","content":{"notice":{"type":"service-ordered","service":"loan-phone","fee":"0.0000"}}}',1,NULL,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(63,436761000001,'mail','{"address":"anna@example.org","language":"en","content":{"notice":{"type":"service-ordered","service":"loan-phone","fee":"0.0000"}}}',1,NULL,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(64,436761000001,'sms','{"address":null,"language":"en","content":{"notice":{"type":"booked","product":"extra-data","fee":"6.0000","until":"2026-12-29T08:58:00Z"}}}',1,NULL,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(65,436761000001,'sms','{"address":null,"language":"en","content":{"notice":{"type":"switch-pending","product":"plus","from":"2026-12-09T23:00:00Z"}}}',1,NULL,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(66,436761000001,'sms','{"address":null,"language":"en","content":{"notice":{"type":"account","event":"handed-in"}}}',1,NULL,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(67,436761000001,'mail','{"address":"anna@example.org","language":"en","content":{"notice":{"type":"account","event":"handed-in"}}}',1,NULL,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(68,436761000006,'sms','{"address":null,"language":null,"content":{"notice":{"type":"account","event":"line-shared"}}}',1,NULL,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(69,436761000001,'sms','{"address":null,"language":"en","content":{"notice":{"type":"account","event":"token-created"}}}',1,NULL,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(70,436761000001,'mail','{"address":"anna@example.org","language":"en","content":{"notice":{"type":"account","event":"token-created"}}}',1,NULL,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(71,436761000003,'sms','{"address":null,"language":null,"content":{"notice":{"type":"account","event":"handed-in"}}}',1,NULL,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(72,436761000005,'sms','{"address":null,"language":null,"content":{"notice":{"type":"service-ordered","service":"reminder","fee":"4.0833"}}}',1,NULL,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(73,436761000001,'sms','{"address":null,"language":"en","content":{"notice":{"type":"topped-up","amount":"20.0000","credit":"102.2960"}}}',1,NULL,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(74,436761000007,'sms','{"address":null,"language":null,"content":{"notice":{"type":"welcome","travel":{"country":"PT","zone":1,"basis":"gross","call_out":"0.0000","call_in":"0.0000","sms":"0.0000","data":"like-home"}}}}',1,NULL,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(75,436761000001,'sms','{"address":null,"language":"en","content":{"notice":{"type":"welcome","travel":{"country":"IT","zone":1,"basis":"gross","call_out":"0.0000","call_in":"0.0000","sms":"0.0000","data":"like-home"}}}}',1,NULL,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(76,436761000001,'mail','{"address":"anna@example.org","language":"en","content":{"notice":{"type":"welcome","travel":{"country":"IT","zone":1,"basis":"gross","call_out":"0.0000","call_in":"0.0000","sms":"0.0000","data":"like-home"}}}}',1,NULL,1796115480,1796115480,1796374680,0,'pending',NULL);
INSERT INTO "outbox" VALUES(77,436761000001,'sms','{"address":null,"language":"en","content":{"code":{"purpose":"sign-in","sealed":"79550ec7db7c93264782641ff0b3f1a163de34366e2b689e2a0ef98a69145ffbc65550c143ab62d8162f66f6c3b1"}}}',0,NULL,1796115480,1796115480,1796116080,0,'pending',NULL);
CREATE TABLE payments (
    id        TEXT PRIMARY KEY,
    line      BIGINT NOT NULL,
    created   BIGINT NOT NULL,
    amount    BIGINT NOT NULL CHECK (amount > 0),
    -- The provider's names for it: the page that the customer was sent to, and the payment itself.
    checkout  TEXT UNIQUE,
    reference TEXT UNIQUE,
    -- When to ask the provider next, in case a webhook was lost.
    ask       BIGINT,
    state     TEXT NOT NULL
);
INSERT INTO "payments" VALUES('c59217e01cea2f02f2e49ffcfc0da34f',436761000007,1796029200,200000,'c59217e01cea2f02f2e49ffcfc0da34f',NULL,1796115600,'{"kind":"once","status":"paid","paid":"2026-11-30T09:00:00Z","paid_with":"Demo EPS","declined":false,"refunds":{"taken":"0.0000","undone":"0.0000"},"chargebacks":{"taken":"0.0000","undone":"0.0000"},"credited":"20.0000","unplaced":false,"reactivated":null}');
INSERT INTO "payments" VALUES('b3981ae759d3e01d577ba3be49e0c947',436761000007,1796029200,100000,'b3981ae759d3e01d577ba3be49e0c947',NULL,1796115600,'{"kind":"saving-card","status":"paid","paid":"2026-11-30T09:00:00Z","paid_with":"Demo 4242","declined":false,"refunds":{"taken":"0.0000","undone":"0.0000"},"chargebacks":{"taken":"0.0000","undone":"0.0000"},"credited":"10.0000","unplaced":false,"reactivated":null}');
CREATE TABLE payout_files (
    id      INTEGER PRIMARY KEY,
    content TEXT NOT NULL
);
INSERT INTO "payout_files" VALUES(1,'{"created":"2026-09-10T09:00:00Z","transfers":[{"line":"+436761000002","case":1,"account_holder":"Bernd Auszug","iban":"AT611904300234573201","amount":"21.9100"}]}');
CREATE TABLE settings (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);
INSERT INTO "settings" VALUES('key','eb507988fb2a31da7a597e270e690d0a29aa59fd22f87d8a8d638a2595b1d17a');
INSERT INTO "settings" VALUES('seller','{"party":{"name":"Beispiel Mobilfunk GmbH","address":"Beispielgasse 1, 1010 Wien","vat_id":"ATU00000000"},"iban":"AT483200000012345864","days_to_pay":14}');
INSERT INTO "settings" VALUES('index','{"2025":"128.2"}');
CREATE TABLE sign_ins (
    id_hash TEXT PRIMARY KEY,
    line    BIGINT,
    created BIGINT NOT NULL,
    expires BIGINT NOT NULL,
    data    TEXT NOT NULL
) WITHOUT ROWID;
INSERT INTO "sign_ins" VALUES('333b4fe3a4eebb102fdfa382d404483597c546ec6adcf2fbdb4c4999b51a522e',436761000007,1796029200,1797238800,'{"holder":{"by":"password","device":null,"expires":"2026-12-30T09:00:00Z","line":"+436761000007"},"proof":{"at":"2026-11-30T09:00:00Z","by":"password"}}');
INSERT INTO "sign_ins" VALUES('a60d3e7d81e038feaecd59bd99158fc04d69ea6c695d2641ca80540045edb406',436761000001,1796115480,1797325080,'{"proof":{"at":"2026-12-01T08:58:00Z","by":"password"},"holder":{"by":"password","device":null,"expires":"2026-12-31T08:58:00Z","line":"+436761000001"}}');
INSERT INTO "sign_ins" VALUES('dfe38c9c2636e8199c683de0d3a741a85a51dbef5b11d388d34dbc5a5d94abda',NULL,1796115480,1796117280,'desk');
INSERT INTO "sign_ins" VALUES('f9b2b50045dd395e85fd83fbb56d8ddd003eb39a229e7c9840254e2f4902bff6',436761000003,1796115480,1797325080,'{"holder":{"by":"password","device":null,"expires":"2026-12-31T08:58:00Z","line":"+436761000003"}}');
CREATE TABLE staff (
    name          TEXT PRIMARY KEY,
    password_hash TEXT NOT NULL,
    sealed_secret TEXT NOT NULL,
    -- The time step of the last code, which is good only once.
    last_step     BIGINT NOT NULL,
    -- Sign-ins from before this are void; null while the account is disabled.
    valid_from    BIGINT
);
INSERT INTO "staff" VALUES('desk','$argon2id$v=19$m=19456,t=2,p=1$6U7InQgpr2tDkGPP8ME12Q$vc8KUGVtN/IsADwgVT0KCUDhLrpedSrZL8RZWsUxKWg','ead08aed97d2f79cb71324c0b731514cd1ec1e7a7aca6634402d38424fa165879ab7cc6d7525e76f49002c7636d1d34d9152d76e96b2dcbf9f0e8e3b0e8d88e0fd13662f057c0d17',59870516,1787216400);
INSERT INTO "staff" VALUES('demo','$argon2id$v=19$m=19456,t=2,p=1$sln33Id1a0Fw2FTeXXeLUw$zZBin4KXq9HdZi/+7Un3Gd1qmrR628bwU4yjR3I2zKQ','3ba90c470d54fcd881d6762f310660c1c34e923fa71b368e2db746eca176eff10662dd97da66a1279e3edacfaf7f114fe4d51b4b2c95cee9e5c05f3c5c17676a97a8423feb23e28b',0,NULL);
CREATE TABLE staff_log (
    id     INTEGER PRIMARY KEY,
    at     BIGINT NOT NULL,
    staff  TEXT NOT NULL,
    line   BIGINT,
    action TEXT NOT NULL
);
INSERT INTO "staff_log" VALUES(1,1789030800,'desk',NULL,'sign-in');
INSERT INTO "staff_log" VALUES(2,1789030800,'desk',NULL,'look-queue');
INSERT INTO "staff_log" VALUES(3,1789030800,'desk',436761000001,'look-line');
INSERT INTO "staff_log" VALUES(4,1789030800,'desk',436761000001,'look-line');
INSERT INTO "staff_log" VALUES(5,1789030800,'desk',436761000001,'look-line');
INSERT INTO "staff_log" VALUES(6,1789030800,'desk',436761000001,'bonus €5.0000
As agreed');
INSERT INTO "staff_log" VALUES(7,1789030800,'desk',436761000001,'look-line');
INSERT INTO "staff_log" VALUES(8,1789030800,'desk',436761000002,'look-line');
INSERT INTO "staff_log" VALUES(9,1789030800,'desk',436761000002,'look-line');
INSERT INTO "staff_log" VALUES(10,1789030800,'desk',436761000002,'deactivate
As agreed');
INSERT INTO "staff_log" VALUES(11,1789030800,'desk',436761000002,'look-line');
INSERT INTO "staff_log" VALUES(12,1789030800,'desk',436761000007,'look-line');
INSERT INTO "staff_log" VALUES(13,1789030800,'desk',436761000007,'look-line');
INSERT INTO "staff_log" VALUES(14,1789030800,'desk',436761000007,'surcharge
As agreed');
INSERT INTO "staff_log" VALUES(15,1789030800,'desk',436761000007,'look-line');
INSERT INTO "staff_log" VALUES(16,1789030800,'desk',NULL,'look-index');
INSERT INTO "staff_log" VALUES(17,1789030800,'desk',NULL,'look-index');
INSERT INTO "staff_log" VALUES(18,1789030800,'desk',NULL,'look-index');
INSERT INTO "staff_log" VALUES(19,1789030800,'desk',NULL,'index 2025 128.2');
INSERT INTO "staff_log" VALUES(20,1789030800,'desk',NULL,'look-index');
INSERT INTO "staff_log" VALUES(21,1789030800,'desk',NULL,'look-payouts');
INSERT INTO "staff_log" VALUES(22,1789030800,'desk',NULL,'look-payouts');
INSERT INTO "staff_log" VALUES(23,1789030800,'desk',NULL,'look-payouts');
INSERT INTO "staff_log" VALUES(24,1789030800,'desk',NULL,'gather-payouts €21.9100');
INSERT INTO "staff_log" VALUES(25,1789030800,'desk',NULL,'look-payouts');
INSERT INTO "staff_log" VALUES(26,1796115480,'desk',NULL,'sign-in');
INSERT INTO "staff_log" VALUES(27,1796115480,'desk',NULL,'look-queue');
INSERT INTO "staff_log" VALUES(28,1796115480,'desk',436761000005,'look-line');
INSERT INTO "staff_log" VALUES(29,1796115480,'desk',436761000005,'look-line');
INSERT INTO "staff_log" VALUES(30,1796115480,'desk',436761000005,'look-line');
INSERT INTO "staff_log" VALUES(31,1796115480,'desk',436761000005,'fee reminder €4.0833
As agreed');
INSERT INTO "staff_log" VALUES(32,1796115480,'desk',436761000005,'look-line');
INSERT INTO "staff_log" VALUES(33,1796115480,'desk',436761000004,'look-invoice 1');
INSERT INTO "staff_log" VALUES(34,1796115480,'desk',436761000004,'look-invoice 1');
INSERT INTO "staff_log" VALUES(35,1796115480,'desk',436761000004,'invoice-paid 1 €9.7600');
INSERT INTO "staff_log" VALUES(36,1796115480,'desk',436761000004,'look-line');
CREATE TABLE tokens (
    id         INTEGER PRIMARY KEY,
    token_hash TEXT NOT NULL UNIQUE,
    line       BIGINT,
    name       TEXT NOT NULL,
    scopes     TEXT NOT NULL,
    created    BIGINT NOT NULL
);
INSERT INTO "tokens" VALUES(1,'b8cd38aa8b72450d99617b0580c8646279160b92a597cfeb8c4aefd516779515',NULL,'switch','["lines-read","lines-write","usage","top-ups","authorisations","orders"]',1787216400);
INSERT INTO "tokens" VALUES(2,'5b65cf2904e7e1bda916024609be268a3be8d5350083ca52b01347cb2b3ba4bd',436761000001,'Kitchen','["me"]',1796115480);
CREATE TABLE usage (
    line           BIGINT NOT NULL,
    start          BIGINT NOT NULL,
    seq            BIGINT NOT NULL,
    source         TEXT NOT NULL,
    id             TEXT NOT NULL,
    kind           TEXT NOT NULL,
    direction      TEXT NOT NULL,
    peer           TEXT,
    quantity       BIGINT NOT NULL,
    place          TEXT NOT NULL,
    -- The optional fields as JSON: price, end, bytes sent and received.
    extra          TEXT,
    charge         BIGINT,
    listing        TEXT,
    reason         TEXT,
    hold           TEXT,
    PRIMARY KEY (line, start, seq)
) WITHOUT ROWID;
INSERT INTO "usage" VALUES(436761000001,1788256800,1,'network','u1','call','out','+4915123456789',61,'AT','{"end":"2026-09-01T10:01:01Z"}',0,'masked','{"tariff":"prepaid-base","basis":"gross","to":{"abroad":"DE"},"used":61,"billed":120,"increment":"60/60","draws":[{"grant":1,"product":"klax-unlimited","allowance":"intl-minutes","quantity":120}]}',NULL);
INSERT INTO "usage" VALUES(436761000001,1788343200,2,'network','u2','data','out',NULL,52428800,'IT','{"bytes_sent":2428800,"bytes_received":50000000}',0,'masked','{"tariff":"prepaid-base","basis":"gross","zone":1,"visited":"IT","used":52428800,"billed":52428800,"increment":"1024/1024","draws":[{"grant":1,"product":"klax-unlimited","allowance":"eu-data","quantity":52428800}]}',NULL);
INSERT INTO "usage" VALUES(436761000001,1788429600,3,'network','u3','call','out','+436641234567',90,'CH',NULL,17040,'masked','{"tariff":"prepaid-base","basis":"gross","zone":2,"visited":"CH","to":"ordinary","used":90,"billed":120,"increment":"60/60","parts":[{"clause":"roaming","quantity":120,"price":"0.8520","per":"minute"}]}',NULL);
INSERT INTO "usage" VALUES(436761000001,1788516000,4,'network','u4','call','out','+43900123456',95,'AT','{"price":"1.5000"}',15000,'full','{"tariff":"prepaid-base","basis":"gross","to":{"special":"premium"},"used":95,"billed":120,"increment":"30/30","uncovered":"never-included","parts":[{"clause":"provider-price","quantity":1,"price":"1.5000","per":"each"}]}',NULL);
INSERT INTO "usage" VALUES(436761000001,1788602400,5,'network','u5','call','out','+43900123456',95,'AT',NULL,NULL,NULL,NULL,'no-provider-price');
INSERT INTO "usage" VALUES(436761000001,1788688800,6,'network','u6','call','out','112',30,'AT',NULL,0,'hidden','{"tariff":"prepaid-base","basis":"gross","to":"emergency","used":30,"billed":30}',NULL);
INSERT INTO "usage" VALUES(436761000001,1796114880,7,'accounting','436761000001 37b2190878b2783df41e5fd9 1796114880 600 0 90000','data','out',NULL,90112,'222-01','{"end":"2026-12-01T08:58:00Z","bytes_sent":0,"bytes_received":90000}',0,'masked','{"tariff":"prepaid-base","basis":"gross","zone":1,"visited":"IT","used":90112,"billed":90112,"increment":"1024/1024","draws":[{"grant":7,"product":"klax-unlimited","allowance":"eu-data","quantity":90112}]}',NULL);
INSERT INTO "usage" VALUES(436761000002,1788256800,1,'network','u7','sms','out','+436641234567',2,'AT',NULL,1800,'masked','{"tariff":"prepaid-base","basis":"gross","to":"ordinary","used":2,"billed":2,"uncovered":"no-allowance","parts":[{"clause":"base","quantity":2,"price":"0.0900","per":"each"}]}',NULL);
INSERT INTO "usage" VALUES(436761000002,1788343200,2,'network','u8','mms','out','+436641234567',40000,'AT',NULL,8000,'masked','{"tariff":"prepaid-base","basis":"gross","used":40000,"billed":40000,"uncovered":"never-included","parts":[{"clause":"mms","quantity":1,"price":"0.8000","per":"each"}]}',NULL);
INSERT INTO "usage" VALUES(436761000002,1788429600,3,'network','u9','call','in','+436641234567',200,'US',NULL,22080,'masked','{"tariff":"prepaid-base","basis":"gross","zone":3,"visited":"US","used":200,"billed":240,"increment":"60/60","parts":[{"clause":"roaming","quantity":240,"price":"0.5520","per":"minute"}]}',NULL);
INSERT INTO "usage" VALUES(436761000004,1788256800,1,'network','u10','call','out','+436761000005',300,'AT',NULL,0,'masked','{"tariff":"business-small-vpn","basis":"net","to":"vpn","used":300,"billed":300,"increment":"60/60","draws":[{"grant":2,"product":"business-small-vpn","allowance":"vpn-minutes","quantity":300}]}',NULL);
INSERT INTO "usage" VALUES(436761000004,1788343200,2,'network','u11','call','out','+12125550123',125,'AT',NULL,24300,'masked','{"tariff":"business-small-vpn","basis":"net","to":{"abroad":"US"},"used":125,"billed":180,"increment":"60/60","uncovered":"no-allowance","parts":[{"clause":"to-world","quantity":180,"price":"0.8100","per":"minute"}]}',NULL);
INSERT INTO "usage" VALUES(436761000005,1788343200,1,'network','u12','data','out',NULL,2000000,'CH',NULL,100000,'masked','{"tariff":"business-small-vpn","basis":"net","zone":2,"visited":"CH","used":2000000,"billed":2048000,"increment":"102400/102400","uncovered":"no-allowance","parts":[{"clause":"roaming","quantity":2048000,"price":"0.5000","per":{"block":102400}}]}',NULL);
INSERT INTO "usage" VALUES(436761000005,1796112000,2,'network','r1','call','out','+4915123456789',61,'AT','{"end":"2026-12-01T08:01:01Z"}',3800,'masked','{"tariff":"business-small-vpn","basis":"net","to":{"abroad":"DE"},"used":61,"billed":120,"increment":"60/60","uncovered":"no-allowance","parts":[{"clause":"to-eu","quantity":120,"price":"0.1900","per":"minute"}]}',NULL);
INSERT INTO "usage" VALUES(436761000006,1788343200,1,'network','u13','data','out',NULL,11000000000,'AT',NULL,0,'masked','{"tariff":"prepaid-base","basis":"gross","used":11000000000,"billed":11000012800,"increment":"51200/51200","draws":[{"grant":1,"product":"start","allowance":"data","quantity":10737418240}],"uncovered":"used-up","stopped":262594560}',NULL);
INSERT INTO "usage" VALUES(436761000007,1796115000,1,'network','r2','data','out',NULL,500000000,'PT',NULL,0,'masked','{"tariff":"prepaid-base","basis":"gross","zone":1,"visited":"PT","used":500000000,"billed":500000768,"increment":"1024/1024","draws":[{"grant":4,"product":"plus","allowance":"eu-data","quantity":500000768}]}',NULL);
INSERT INTO "usage" VALUES(436761000008,1796115480,1,'network','r3','call','out','+12125550123',1200,'AT',NULL,198000,'masked','{"tariff":"prepaid-base","basis":"gross","to":{"abroad":"US"},"used":1200,"billed":1200,"increment":"60/60","uncovered":"no-allowance","parts":[{"clause":"to-world","quantity":1200,"price":"0.9900","per":"minute"}]}',NULL);
CREATE TABLE vouchers (
    code_hash TEXT PRIMARY KEY,
    amount    BIGINT NOT NULL CHECK (amount > 0),
    issued    BIGINT NOT NULL,
    line      BIGINT,
    redeemed  BIGINT
) WITHOUT ROWID;
INSERT INTO "vouchers" VALUES('16fa10de090fe39a6f5fc8299d72526c3497e378f296714b4aa13bc3832e9293',200000,1796029200,NULL,NULL);
INSERT INTO "vouchers" VALUES('25df95a55dc36580d307d86d9f42f8d4a50c0f96846310239a8d5eb0b8745e8f',100000,1787216400,436761000001,1789030800);
INSERT INTO "vouchers" VALUES('325fb69fef73b01f0d4c6f17fc78cf6491ec874441bb3c2781ed65ff90ab557a',400000,1796029200,NULL,NULL);
INSERT INTO "vouchers" VALUES('4ddd04bf15f94549d0fd3578fbe65a6413a05658259b3219606f84dbf2b2dad9',100000,1796029200,NULL,NULL);
INSERT INTO "vouchers" VALUES('5e3415f854b705fce94309dbf1b7c463e34245637f39b5ff9f30e6d283cd9929',100000,1787216400,NULL,NULL);
CREATE INDEX lines_due ON lines (due) WHERE due IS NOT NULL;
CREATE INDEX lines_company ON lines (company) WHERE company IS NOT NULL;
CREATE UNIQUE INDEX usage_identity ON usage (source, id);
CREATE INDEX usage_held ON usage (line, seq) WHERE hold IS NOT NULL;
CREATE INDEX cases_open ON cases (opened) WHERE status = 'open';
CREATE INDEX sign_ins_line ON sign_ins (line);
CREATE INDEX codes_line ON codes (line);
CREATE INDEX links_line ON links (line);
CREATE INDEX tokens_line ON tokens (line);
CREATE INDEX outbox_due ON outbox (channel, priority, id) WHERE due IS NOT NULL;
CREATE INDEX outbox_orders ON outbox (line, case_seq) WHERE case_seq IS NOT NULL;
CREATE INDEX outbox_line ON outbox (line) WHERE due IS NOT NULL;
CREATE INDEX outbox_failed ON outbox (id) WHERE status = 'failed';
CREATE INDEX payments_line ON payments (line, created);
CREATE INDEX payments_ask ON payments (ask) WHERE ask IS NOT NULL;
CREATE INDEX staff_log_line ON staff_log (line, id);
CREATE TRIGGER entries_no_update BEFORE UPDATE ON entries
BEGIN SELECT RAISE(ABORT, 'entries are append-only'); END;
CREATE TRIGGER entries_no_delete BEFORE DELETE ON entries
WHEN EXISTS (SELECT 1 FROM lines WHERE line = OLD.line)
BEGIN SELECT RAISE(ABORT, 'entries are append-only'); END;
CREATE TRIGGER invoices_no_update BEFORE UPDATE ON invoices
BEGIN SELECT RAISE(ABORT, 'invoices are append-only'); END;
CREATE TRIGGER invoices_no_delete BEFORE DELETE ON invoices
WHEN EXISTS (SELECT 1 FROM lines WHERE line = OLD.line)
BEGIN SELECT RAISE(ABORT, 'invoices are append-only'); END;
CREATE TRIGGER staff_log_no_update BEFORE UPDATE ON staff_log
BEGIN SELECT RAISE(ABORT, 'staff_log is append-only'); END;
CREATE TRIGGER staff_log_no_delete BEFORE DELETE ON staff_log
BEGIN SELECT RAISE(ABORT, 'staff_log is append-only'); END;
CREATE INDEX attempts_until ON attempts (until);
CREATE INDEX authorisations_created ON authorisations (created);
CREATE INDEX connections_changed ON connections (changed);
CREATE INDEX known_browsers_until ON known_browsers (until);
CREATE INDEX outbox_expires ON outbox (expires) WHERE due IS NOT NULL;
CREATE INDEX outbox_finished ON outbox (created) WHERE due IS NULL;
CREATE INDEX sign_ins_expires ON sign_ins (expires);
COMMIT;
