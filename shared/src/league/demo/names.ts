const words = (text: string) => text.trim().split(/\s+/);

export const FIRST_NAMES = words(`
  Abe Amos Ansel Arlo Basil Beau Benny Bram Cal Cyrus Dario Desmond Dov Eli Emeka Emmett Enzo Ezra Felix Finn Gil
  Gus Hal Haruto Hollis Hugo Ike Inigo Ivo Jasper Joaquin Jun Kenji Kofi Lalo Lars Lem Linus Luca Mack Mateo Milo
  Minho Nando Nico Obie Odell Omar Otis Paco Percy Quincy Rafa Ravi Remy Rollo Rufus Sal Silas Soren Tad Teo Tobias
  Ugo Vic Wade Wes Xavi Yuri Zeke
`);

/** More than there are players, so that no two share one and a surname is enough in a box score. */
export const LAST_NAMES = words(`
  Abernook Achebe Ackroyd Aldecott Amadeo Applegarth Arrieche Ashgrove Azuma Babineau Balderas Bancroft Barleycorn
  Basurto Beaumont Bellwether Birdsall Blackwood Bramble Brindle Buckthorn Bustillo Cabrales Calloway Carbonell
  Cardew Castellane Chandry Cisneros Clatter Cobbold Copperfield Corriveau Crabtree Dalgleish Danforth Delacroix
  Dimmock Donati Dovetail Drumm Dufresne Dunleavy Eastlake Echeverri Eckhart Elizondo Endicott Escalante Espinal
  Fairweather Falkner Farthing Fennimore Ferrante Finch Fitch Fontaine Foxglove Fujikake Galvez Garrity Gaskell
  Gatlin Goodnight Granados Greenhalgh Grimaldi Gundersen Hackberry Halloran Hanamura Harkness Hartigan Hawthorne
  Hazeltine Hinojosa Holloway Honeywell Ibarra Ingersoll Inoue Irigoyen Isherwood Iturbe Jablonski Jaramillo Jardine
  Jessup Jolivet Juniper Kaminski Kasprzak Kessler Kettle Kilbride Kirkwood Kovalenko Kurosawa Lachance Landaverde
  Larkspur Lazzaro Ledbetter Lindqvist Lockridge Loomis Lovejoy Madrigal Malloy Marchetti Mayhew Mbeki Mercado
  Merriweather Montalvo Mulvaney Nakagawa Narvaez Nettleton Nightingale Norcross Novak Nwosu Oakhurst Obregon Oduya
  Okafor Olivares Orsini Ostrowski Overby Pacheco Palomar Papadakis Pemberton Peppercorn Petrakis Pickering Plimsoll
  Prudhomme Quarles Quesada Quill Quintero Radcliffe Rasmussen Redfern Renteria Ridgeway Rinaldi Rookwood Rosales
  Rourke Saavedra Sandoz Satterfield Scarborough Seong Shimada Silverthorn Sobczak Sparrow Stallworth Stroud
  Sundberg Tachibana Talavera Tanager Teague Thibodeau Thistle Tillery Toscano Tremblay Trueblood Tuckerman Ugarte
  Ulloa Underhill Upchurch Urrutia Valcourt Vandermeulen Varga Vasko Velarde Verhoeven Villalobos Voss Wainscott
  Wakatsuki Warbler Weatherby Whitlock Wickersham Winterbourne Wojcik Woodruff Xiong Yamashiro Yarborough Ybarra
  Yeardley Youngquist Zabala Zamudio Zeller Zielinski Zubiri
`);
