# Words of a price list, in English and German. Case, spaces and punctuation do not matter. A list is split at semicolons.

# Headings. Where a list has several for one column, the earliest in its line here counts.
columns:
  code: >-
    code; order code; ordering code; Bestellcode; Bestellbezeichnung; Bestellnummer; Bestell-Nr; order no; order number;
    part code; part number; part no; P/N; part; product code; item code; item number; item no; article number; article no;
    article; Artikelnummer; Artikel-Nr; Art-Nr; Artikel; Teilenummer; Sachnummer; Materialnummer; SKU; internal reference; reference; type; Typ; model;
    item; product; Produkt; material; designation; Bezeichnung; Artikelbezeichnung; Benennung; description; Beschreibung; name
  price: >-
    price; Preis; unit price; price each; price per piece; price per unit; price per pc; price/pc; price/unit; price/piece;
    Stückpreis; Einzelpreis; Preis je Stück; Preis pro Stück; Preis/Stück; Preis/Stk; Preis/St; list price; Listenpreis;
    sales price; selling price; sell price; sell; Verkaufspreis; VK; VK-Preis; net price; Nettopreis;
    base price; Grundpreis
  price_per_metre: >-
    price per metre; price per meter; price per m; price/m; price/metre; price/meter; per metre; per meter; per m; metre price;
    Meterpreis; Preis je Meter; Preis pro Meter; Preis je m; Preis pro m; Preis/m; Preis/Meter; je Meter; pro Meter
  min_quantity: >-
    min quantity; minimum quantity; min qty; minimum qty; MOQ; from quantity; from qty; quantity from; qty from; quantity break;
    qty break; break; Mindestmenge; Mindestbestellmenge;
    minimum order quantity; min order qty; Min-Menge; ab Menge; Menge ab; ab Stück; ab Stk; ab Stückzahl; Staffel; Staffelmenge;
    Mengenstaffel; from; ab; quantity; qty; Menge; Stückzahl
  lead_time_days: lead time; delivery time; delivery; Lieferzeit; Lieferfrist; Wiederbeschaffungszeit; WBZ
  price_unit: price unit; Preiseinheit; PE; per; pro; je
  currency: currency; curr; Währung; Whg

# A heading with one of these, which is none of the above, is named as unused.
bear_on_price: discount; rabatt; surcharge; zuschlag; aufschlag; valid; gültig; lead; liefer

# Under one of these, amounts are not the selling price. A word that ends in * counts inside a compound too.
no_selling_price: >-
  cost*; kosten*; purchase; buy; buying; EK; Einkauf*; Einstand*; achat; coût; acquisto; compra; inkoop*; zakup*; nákup*; закуп*; 原価*;
  仕入*; 成本*; margin; weight; peso; poids; waga; Gewicht*; kg; stock; Bestand*; length; Länge*
# Beside the price, a price with one of these is only listed for reference.
reference_prices: >-
  list; listen*; listino; base; Grundpreis; old; previous; last; alt; alter; bisher*; RRP; UVP; MSRP; total; Gesamt*; min; minimum
groups: group; class; code; category; gruppe*; klasse*; schlüssel*; gruppo; groupe; grupo; ID
# A heading that we do not list names the price if it has only these words, and those of prices, each and tax.
plain_heading: >-
  rate; amount; Betrag; importo; importe; montant; tarif; tarifa; valor; PU; PVP; standard; regular; retail; our; base; list; listino;
  lista; catalogue; unit; unitario; unitaria; unitaire; jednostkowa; jednotková; birim; sell; selling; sale; sales; VK; vente; vendita;
  venta; venda; verkoopprijs; stukprijs; eenheidsprijs; nettoprijs; sprzedaży; prodejní; myyntihinta; yksikköhinta; styckpris;
  egységár; neto; netta; nettó; de; di; pièce; pezzo; szt; ks; stuk; kpl; adet
surcharge: >-
  surcharge*; uplift; extra charge; extra cost; markup; Zuschlag*; Zuschläge*; Aufschlag*; Aufpreis*; Mehrpreis*; TZ; MTZ; supplément;
  supplemento; majoration; sovrapprezzo; maggiorazione; recargo; toeslag*; dopłata; příplatek; tillägg
included: incl*; inkl*; enthalt*; compris*; compres*
none: no; kein; keine
discount: discount*; disc; rebate; Rabatt*; Nachlass; sconto; remise; descuento; dto; desconto; korting*; rabat; sleva; скидка
purchase_prices: >-
  cost price; cost prices; purchase price; purchase prices; buying price; buying prices; standard buying; Einkaufspreis*; EK-Preise;
  Einstandspreis*; inkoopprij*
withdrawn: >-
  discontinued; obsolete; inactive; expired; superseded; withdrawn; no longer; abgekündigt; ausgelaufen; inaktiv; gesperrt; ungültig;
  abgelaufen; nicht mehr; obsoleto; obsolète

# A column of dates, or a title with a date.
valid: valid*; válid*; gültig*; gelten; gilt; effective; expir*; valable*; vigencia; vigueur; scadenza; ważn*; geldig*; platn*; giltig*
valid_from: from; start*; begin*; DATAB; since; effective; ab; von; seit; dal; inizio; desde; du; partir; début; od; vanaf; från
valid_until: >-
  until; to; upto; till; thru; through; end; ends; ending; Enddatum; DATBI; exp; expir*; bis; Ende; Ablauf*; al; fino; fine; scadenza; hasta; au; fin; jusqu*; do; tot
month_locales: en; de; fr; it; es; nl

# Beside a code, these describe the part itself. Any other word may name another article.
part_words: >-
  hub; hubs; clamp; clamping; shrink; disc; ring; spider; element; insert; elastomer; star; coupling; complete; jaw; curved; bellows; sleeve;
  bush; taper; lock; tube; shaft; spacer; intermediate; flange; end; piece; half; split; single; double; slot; bore; bored; pilot; finished;
  plain; any; all; bores; size; type; with; without; and; keyway; keyed; backlash; free; zero; flexible; standard; red; blue; yellow; green;
  shore; sha; shd; aluminium; aluminum; alu; steel; cast; iron; polyurethane; PUR; TPU; rubber; dia; DIN; DBSE; per; each; pcs; pack; price;
  Nabe; Klemmnabe; Spannringnabe; Halbschalennabe; Kupplungsnabe; Zahnkranz; Stern; Kupplungsstern; Elastomerstern; Kupplung;
  Klauenkupplung; Wellenkupplung; Servokupplung; Balg; Metallbalg; Balgkupplung; Metallbalgkupplung; Hülse; Buchse; Spannbuchse; Rohr;
  Zwischenwelle; Flansch; Bohrung; Bohrungen; Fertigbohrung; vorgebohrt; alle; Größe; Typ; mit; ohne; und; Nut; Passfedernut; spielfrei;
  komplett; rot; blau; gelb; grün; Stahl; Guss; Stück; Stk; mozzo; morsetto; anello; elastico; elastomero; stella; giunto; soffietto; bussola;
  foro; con; cava; rosso; rossa; blu; giallo; verde; alluminio; acciaio; moyeu; serrage; anneau; étoile; élastique; élastomère; flector;
  accouplement; soufflet; alésage; avec; rouge; bleu; jaune; vert; acier; cubo; estrella; acoplamiento; rojo; roja; azul; amarillo; aluminio;
  acero; naaf; klemnaaf; ster; koppeling; rood; piasta; wkładka; łącznik; sprzęgło
# Before a code, these name another article.
accessories: screw; screws; schraub*; tool; werkzeug*; label; etikett*; kit; guard; vite; viti; vis; tornillo*

# For how many pieces a price is.
per: per; pro; je; par; por; za; à; for; für; pour; x
from: from; ab; min; over; above; über; da; od; dès; desde
many: hundred; hundert; cento; thousand; tausend; mille; dozen; Dutzend; pair; Paar; pack; Packung; box; bag; Beutel; Karton; VPE; VE
in_cents: in cent; cents; in ct; eurocent; eurocents; pence; Rappen; centimes; centesimi; céntimos; centen
in_thousands: in thousands; in Tausend; in Tsd; TEUR; kEUR; en milliers; in migliaia
in_hundreds: hundred*; thousand*; hundert*; tausend*; cent; cento; ciento; mille
prices: >-
  price; prices; Preis; Preise; prezz*; prix; precio*; cena; ceny; prijs; prijzen; pris; priser; цен*; 価*; 价*;
  preço*; hinta; hinnat; fiyat; fiyatı; ár; árak; preț; cijena; τιμή; 가격; 단가
price_compounds: price*; preis*; prijs*; sell; VK; net; netto; offer; offerta; promo*; Aktion*; special
each: each; piece; pc; Stück; Stk; St; Stückpreis
plain_title: all; prices; price; are; in; net; alle; Preise; Preis; sind; gelten; verstehen; sich; netto
basis: unit; uom; per; pack*; box; Einheit*; ME; VPE; VE; Gebinde*; conditionn*; confez*; embal*; opakow*
no_basis: stock; on hand; available; Bestand*; Lager*; weight; Gewicht*; kg; g; pos; page; Seite; discount; Rabatt*; VAT; MwSt
bare_quantity: quantity; qty; Menge; Stückzahl

tax: VAT; tax; taxes; GST; MwSt; USt; Mehrwertsteuer; Umsatzsteuer; IVA; TVA; BTW; moms; DPH; KDV; ÁFA; ALV; MVA; PDV; НДС
including: inc; incl*; inkl*; enthalt*; compris*; compres*; with; mit; con; z; с; vč; včetně
excluding: not; no; net; netto; ex; excl*; exkl*; escl*; plus; add*; extra; zzgl; zuzüglich; ohne; nicht; without; non; hors; HT; sin; bez; без
gross: gross; brutto; TTC; 税込*; 含税*
before_tax: net; netto; excl VAT; ex VAT; excl tax; ohne MwSt; zzgl MwSt; exkl MwSt

no_price: on request; upon request; price on request; request; POA; POR; RFQ; call; ask; auf Anfrage; Preis auf Anfrage; Anfrage; a. A.
in_stock: stock; in stock; ex stock; from stock; ab Lager; auf Lager; Lager; lagernd; sofort

periods:
  day: d; day; days; calendar days; T; Tag; Tage; Tagen; Kalendertage
  working_day: wd; working day; working days; business day; business days; workdays; AT; Arbeitstag; Arbeitstage; Arbeitstagen; Werktag; Werktage
  week: w; wk; wks; week; weeks; Wo; Woche; Wochen

# The currencies that a sign or a word may stand for. Where nothing else tells, a sign of several stays as it is written.
signs:
  €: EUR
  euro: EUR
  euros: EUR
  dollars: USD; CAD; AUD; NZD; SGD; HKD
  dollar: USD; CAD; AUD; NZD; SGD; HKD
  sterling: GBP
  franken: CHF
  £: GBP
  $: USD; CAD; AUD; NZD; SGD; HKD; MXN
  us$: USD
  ¥: JPY; CNY
  fr: CHF
  sfr: CHF
  zł: PLN
  kč: CZK
  kr: SEK; NOK; DKK; ISK
  ₹: INR
  ₩: KRW
  r$: BRL
  c$: CAD
  ca$: CAD
  a$: AUD
  au$: AUD
  nz$: NZD
  hk$: HKD
  ft: HUF
  lei: RON
  ₺: TRY
  ₽: RUB
  ₴: UAH
  ₪: ILS
  ฿: THB
  ₫: VND
  円: JPY
other_currencies: ZAR; AED; SAR; TWD; MYR; IDR; CLP; KWD; BHD; OMR; JOD; TND; QAR; EGP; BGN; RSD; PHP; ARS; COP; PKR
