// The site of a heating firm, and what its visitors look for. A model wrote both, and the labels
// were fixed before the ranking was tuned: if a query misses, change the ranking and not its label.

/** Each page's title, and its text. */
export const firm: Record<string, string> = {
  'Heating and solar for homes in the valley':
    'We fit and look after heat pumps, gas boilers, solar panels and underfloor heating.\nA heat pump can cut your bills, and a grant pays for part of it. Book a survey, see our prices or contact us for a quote.\nEmergency repairs on every day of the year.',
  'Heat pumps':
    'Air source and ground source systems take warmth from outside and bring it into your home. We design, fit and commission them.\nMost homes need a unit of 5 to 12 kW, and installation takes four days.',
  'Ground source heat pumps':
    'Pipes in a trench or a borehole collect warmth from the soil. A ground source heat pump costs more to install than one that uses the air, and less to run.\nYou need a garden that a digger can reach.',
  'Gas boilers':
    'We replace combi and system models in a day, and take the old one away.\nIf your home is not ready for a heat pump, a condensing model with a smart thermostat is the next best thing.',
  'Boiler servicing':
    'Once a year an engineer checks the burner, the flue and the pressure, and tests for carbon monoxide. It takes an hour and keeps your warranty valid.\nWe also service any heat pump that we fitted.',
  'Solar panels':
    'A roof that faces south makes about 3,400 kWh a year from ten modules. Add a battery and use it in the evening, or let it run your heat pump.\nScaffolding and the inverter are included.',
  'Home batteries':
    'Store cheap night electricity or what your solar panels make. We fit 5, 10 and 15 kWh, in a garage or on an outside wall.',
  'Underfloor heating':
    'Warm water runs through loops in the screed, or in boards over an old floor. It works at 35 degrees, which suits a heat pump well, and frees your walls of radiators.',
  Radiators:
    'We supply steel panel, column and towel models, and size each for its room. Larger ones let a heat pump or a boiler run cooler.',
  'Smart thermostats':
    'Set each room from your phone. They work with gas boilers, with underfloor heating and with a heat pump, and take an hour to fit.',
  'Hot water cylinders':
    'An unvented tank gives mains pressure at every shower. A family of four needs 200 litres. A heat pump needs one with a larger coil.',
  'Emergency repairs':
    'No heating, no hot water or a leak? Call 0800 555 0142 at any hour, and an engineer is with you within four.\nIf you smell gas, open the windows and leave the house first.',
  Prices:
    'A new boiler costs from £2,400, a heat pump from £9,500 before the grant, and solar panels from £5,800. A service is £95.\nEvery quote is fixed. You can spread the cost with finance.',
  'Grants and finance':
    'The Boiler Upgrade Scheme pays £7,500 towards a heat pump, and we apply for you.\nPay the rest monthly over up to ten years, or over two with no interest.',
  'Maintenance plans':
    'For £14 a month you get an annual service, all parts and labour, and first place in the queue for emergency repairs. Plans cover a boiler or a heat pump.',
  Warranty:
    'Our work is guaranteed for five years, and the makers cover their equipment for up to twelve. To claim, contact us with your invoice number.',
  Contact:
    'Call 0800 555 0142, or write to the office with the form below.\nOpening hours: Monday to Friday, 8 to 5. There is parking behind the showroom in Mill Lane.',
  'About us':
    'We began in 1987 with one van, mending boilers. Today 24 people work here, and we fit a heat pump on most days of the week. We are Gas Safe registered and MCS certified.',
  Careers:
    'We have jobs for two heating engineers, and take on an apprentice each September. You get a van, a pension and heat pump training.',
  'Areas we cover':
    'We work within 30 miles of the office, including Stroud, Cirencester, Tetbury and Gloucester. For emergency repairs it is 15 miles.',
  'Book a survey':
    'An engineer measures every room and works out its heat loss. It takes two hours, and you have a fixed quote within a week.',
  'Privacy policy':
    'When you contact us or book a survey, we keep your name, address and contact details. We use them to contact you about your quote, your service and your warranty. We set no cookies.\nTo have your data deleted, contact the office.',
  'Terms and conditions':
    'Prices include VAT. A price in a quote holds for 30 days, and prices of parts may change after that. The price of a survey is taken off the price of the work.\nThe warranty needs an annual service. The warranty does not cover frost, and a warranty claim needs the invoice. You can cancel within 14 days, and we refund the deposit.',
  'Questions and answers':
    'Does a heat pump work in winter? Yes, a heat pump works at minus 20.\nIs a heat pump noisy? A heat pump makes about as much noise as a fridge.\nCan I keep my radiators? Often. A heat pump may need a larger radiator in some rooms.\nDo I need planning permission? Rarely, for a heat pump or for solar panels.\nIs there a grant? Yes, the grant is £7,500, and the grant comes off your invoice.\nCan I keep my gas boiler? A hybrid uses a gas boiler and a heat pump. Your thermostat can stay, if the thermostat is wired.',
  'How noisy is a heat pump?':
    'We measured the noise of six units at one metre and at the fence. The loudest made 52 decibels. Noise rises in frost, and rubber feet keep the noise out of the wall.',
  'What a heat pump costs to run':
    'We read the meters of twelve customers for a year. Running costs were £780 on average, against £950 with a gas boiler. A night tariff and solar panels bring the cost of running a heat pump down further.',
  'Heat pump or gas boiler: which suits an old house?':
    'A heat pump heats slowly and steadily, and a gas boiler in bursts. With loft insulation and larger radiators, a heat pump keeps a stone house warm. Without them a gas boiler may be the cheaper choice for now. We compare the heat pump and the gas boiler in three houses.',
  'How to bleed a radiator':
    'If a radiator is cold at the top, there is air in it. Turn the heating off, hold a cloth under the valve and open it with the key until water comes. Then check the pressure of the boiler.',
  'Why your boiler loses pressure':
    'The gauge should show 1 to 1.5 bar. Low pressure means a leak, a tired expansion vessel or a radiator that was just bled. Open the filling loop until the needle is in the green. Error code F22 means the same.',
  'Thawing a frozen condensate pipe':
    'In a hard winter the white pipe outside can freeze, and the boiler stops. Pour warm water over it, reset the boiler, and lag the pipe. It saves a call for emergency repairs.',
  'A farmhouse near Tetbury gives up oil':
    'The owners burned 3,000 litres of oil a year. We fitted a ground source heat pump, underfloor heating in the kitchen and nine new radiators. The underfloor heating went in first, and the grant paid for a third of the heat pump.',
  'Ten ways to cut your bills this winter':
    'Turn the thermostat down a degree. Move the thermostat away from the door. Bleed each radiator. Lower the flow temperature of your boiler. Lag the hot water cylinder, and set the cylinder to 55 degrees. Top up the loft insulation. Have the boiler serviced. Charge a battery at night. Fit solar panels. Think about a heat pump.',
  'Do solar panels work in winter?':
    'Solar panels make a fifth as much in December as in June. Cold helps solar panels, and snow slides off them. With a battery, solar panels still cover the lights, but not a heat pump.',
  'Our apprentice wins a regional award':
    'In her second year with us, our apprentice came first of forty at the college, with a heat pump that she piped and wired in six hours.',
  'Price changes from April':
    'Copper costs more, so the price of a service rises by £5. Maintenance plans stay as they are, and so does the price of a heat pump.',
  'The showroom reopens':
    'Come and hear a heat pump running, stand on underfloor heating and try a smart thermostat. The showroom is in Mill Lane, and there is coffee.',
};

/** A query, and the title of the page that it should find first. */
export const labels: [query: string, title: string][] = [
  ['heat pump', 'Heat pumps'],
  ['heat pumps', 'Heat pumps'],
  ['heatpump', 'Heat pumps'],
  ['haet pump', 'Heat pumps'],
  ['ground source', 'Ground source heat pumps'],
  ['heat pump noise', 'How noisy is a heat pump?'],
  ['heat pump running costs', 'What a heat pump costs to run'],
  ['heat pump grant', 'Grants and finance'],
  ['gas boiler', 'Gas boilers'],
  ['boiler service', 'Boiler servicing'],
  ['boiler pressure', 'Why your boiler loses pressure'],
  ['F22', 'Why your boiler loses pressure'],
  ['solar panel', 'Solar panels'],
  ['solar', 'Solar panels'],
  ['solar winter', 'Do solar panels work in winter?'],
  ['battery', 'Home batteries'],
  ['underfloor heating', 'Underfloor heating'],
  ['under floor heating', 'Underfloor heating'],
  ['radiator', 'Radiators'],
  ['bleed radiators', 'How to bleed a radiator'],
  ['thermostat', 'Smart thermostats'],
  ['termostat', 'Smart thermostats'],
  ['cylinder', 'Hot water cylinders'],
  ['emergency repair', 'Emergency repairs'],
  ['price', 'Prices'],
  ['grant', 'Grants and finance'],
  ['maintenance plan', 'Maintenance plans'],
  ['warranty', 'Warranty'],
  ['contact', 'Contact'],
  ['opening hours', 'Contact'],
  ['jobs', 'Careers'],
  ['survey', 'Book a survey'],
  ['frozen pipe', 'Thawing a frozen condensate pipe'],
  ['Cirencester', 'Areas we cover'],
];
