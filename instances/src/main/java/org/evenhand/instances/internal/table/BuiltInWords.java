package org.evenhand.instances.internal.table;

/**
 * The words by which headers and answers are recognised. A line is "kind: word, word, ...", and lines of one kind add up.
 * {@link WordKind} says what each kind does. To add a language, add a section; any kind may be left out.
 *
 * <p>The words stand as they are compared: in lower case, without accents, and in a header without punctuation. To open a
 * resource and prepare its words would take a seventh of a small solve's time.
 */
final class BuiltInWords {

    static final String LINES = """
            # Signs
            yes: ✔, ✓, ✅, ☑, 🗸, 👍, ok
            maybe: ❔, ❓, (✔), (✓), (ok), 🤷
            unsure: ?
            no: ❌, ✖, ✗, ✘, ✕, ❎, 👎
            ticked: x

            # English
            filler: your, full, the, of, assigned
            person: agent, student, reviewer, bidder, participant, person, people, user, voter, member, pc member, employee, worker
                        person: nurse, doctor, resident, judge, juror, examiner, marker, grader, referee, proctor, invigilator, camper, child
            person: attendee, delegate, guest, tenant, candidate, trainee, intern, colleague
            person: volunteer, pupil, applicant, heir, player, respondent, staff, who, owner, holder, assignee
            other person: supervisor, advisor, adviser, teacher, tutor, partner, parent, friend
            thing: item, project, paper, submission, course, shift, task, good, chore, object, topic, alternative, option, slot, room
            thing: workshop, seminar, job, bundle
            name: name, names, who are you, what is your name, first and last name
            given name: first name, firstname, given name, givenname, forename, given, first
            family name: last name, lastname, family name, familyname, surname, family, last
            identifier: id, no, number, code, nr, email, e mail
            title: title, abstract
            email: email, e mail, email address, e mail address
            username: username
            time: timestamp, time stamp, start time, start date, end time, end date, completion time, completion date, submission time
            time: submission date, recorded time, recorded date, last modified time, last modified date, date, time, submitted
            time: submitted at, submitted on
            row number: id, response id, respondent id
            bookkeeping: no, nr, collector id, response type, respondent type, collector type, progress, duration in seconds, finished
            bookkeeping: ip address, sum, mean, total points, total score, sum points, sum score, average points, average score
            bookkeeping: mean points, mean score
            total: total, totals, grand total, grand totals, average, count, sum, mean, median
            attribute: class, year, age, group, semester, gender, phone, phone number, year group, department
            remark: comment, comments, note, notes, remark, remarks, description, feedback, anything else
            choice: choice, preference, pref, rank, ranked, wish, priority, pick
            place: place, option
            ordinals: first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth, eleventh, twelfth, thirteenth, fourteenth, fifteenth, sixteenth, seventeenth, eighteenth, nineteenth, twentieth
            ordinal ending: st, nd, rd, th
            ranks: rank, ranks, ranked, ranking, rankings, order, position, place, choice
            scores: score, scores, value, values, valuation, valuations, utility, utilities, points, rate, rating, ratings, affinity
            value: bid, bids, preference, pref, priority, answer, response
            best: best, better, most, highest, top, first, favourite, favorite
            worst: worst, worse, least, lowest, last
            liking: wanted, want, preferred, prefer, like, liked, desired, interested, interesting, important, one, you, my, i, number, numbers
            means: is, are, being, means, for, to, as
            higher: higher, larger, bigger
            lower: lower, smaller
            stand in: same, same as above, as above, see above, ditto, other
            reason: why, reason, reasons, explain
            condition: if
            conjunction: and, or
            conflict: conflict, conflicts, conflict of interest, conflicts of interest, coi, forbidden, conflicted
            conflict detail: type, flag, declared, has, is, with
            nothing: none, no choice, no preference
            unknown: unknown, unkown
            very high: very high, eager, strong yes, preferred, very interested
            yes: yes, y, high, willing, want, interested, true, available
            maybe: maybe, in a pinch, if needed, if need be, ifneedbe, if-need-be, under reserve, (yes), medium, if necessary, somewhat interested
            neutral: neutral, no answer, no bid, indifferent
            rather not: rather not
            no: no, n, low, not willing, unwilling, not interested, false, unavailable, not available, cannot attend
            very low: very low, strong no
            most: max, maximum, maximal, at most, upper
            least: min, minimum, minimal, at least, lower
            capacity: capacity, quota
            seats: copies, seats, places, spots, spaces, vacancies, quantity, count, reviews
            holders: size, holders, agents, student, students, pupils, participants, people, persons, members, reviewers, volunteers
            holders: staff, attendees, enrolment, enrollment
            load: items, load, papers, reviews, projects, courses, shifts, tasks, workshops
            amount filler: number, num, no, nr, of, group, team, class, bound, limit, available, total
            measure: hour, hours, minutes, days, time, duration, credit, credits, ects, points, score, grade, mark, gpa, age, year, level
            measure: cost, price, budget, weight, distance
            weight: weight, weights, entitlement, entitlements
            length: length, lengths
            pinned: pinned, pin, forced
            chore: chore, chores
            ticked: yes, y, true
            unticked: no, n, false, nobody, no one
            time: started, started on, completed, date created, date modified
            count of: how many, number of, no of
            load: slots, sessions, duties
            wanted: wanted, needed, required, desired, requested, many, most, per
            anything: any, anything, whatever, either, don t mind, dont mind, do not mind, i don t mind, don t care, dont care, doesn t matter
            anything: no pref, no prefs, nopref, noprefs, no preferences, not sure, no opinion, not applicable
            anything: tbc, tbd, tba, undecided, don t know, dont know
            ticks: availability, available, tick, check, apply, free, attend
            period: am, pm, morning, afternoon, evening, slot, period, session, block, round, day, week, term, semester
            day: mon, tue, tues, wed, thu, thur, thurs, fri, sat, sun, monday, tuesday, wednesday, thursday, friday, saturday, sunday
            negation: not, no, never, cannot, t, unavailable, unable, avoid, disagree, dislike, hate, impossible, unlikely, dissatisfied
            strong: strongly, very, really, definitely, absolutely, extremely, love, hate, never
            weak: somewhat, slightly, rather, could, might, probably
            neutral: neither
            participants: participants

            # German
            filler: dein, deine, ihr, ihre, der, des, vollstandiger, zugeteilte, zugeteilter, zugeteiltes, zugewiesenes
            person: schuler, schulerin, studierende, studierender, studentin, teilnehmer, teilnehmerin, teilnehmende, gutachter, gutachterin
            person: mitarbeiter, mitarbeiterin, mitglied, bewerber, helfer, kind, matrikel
            other person: betreuer, betreuers, lehrer, lehrkraft, eltern, freund
            thing: projekt, kurs, thema, themen, schicht, aufgabe, raum, beitrag, angebot, termin, gegenstand
            name: vor und nachname, vorname und nachname, vorname nachname, nachname vorname, name vorname, name und vorname, wer bist du
            name: wie heisst du, wie heissen sie
            given name: vorname, rufname
            family name: nachname, familienname, zuname
            identifier: nummer, kennung
            title: titel
            email: e mail adresse, email adresse, emailadresse, mailadresse
            username: benutzername, nutzername, anmeldename
            time: zeitstempel, startzeit, fertigstellungszeit, zeitpunkt der letzten anderung, datum, uhrzeit, abgegeben, datum abgeschickt
            row number: antwort id
            bookkeeping: lfd nr, gesamtpunktzahl, punkte gesamt, ip adresse
            total: summe, gesamt, insgesamt, durchschnitt, anzahl
            attribute: klasse, jahrgang, jahrgangsstufe, klassenstufe, stufe, alter, gruppe, fachsemester, geschlecht, telefon, studiengang
            remark: kommentar, kommentare, bemerkung, bemerkungen, anmerkung, anmerkungen, sonstiges, beschreibung, notizen
            choice: wunsch, wahl, prioritat, prio, praferenz, rang
            choice ending: wunsch, wahl, prioritat, praferenz
            place: platz
            ordinals: erste, zweite, dritte, vierte, funfte, sechste, siebte, achte, neunte, zehnte
            ordinals: erster, zweiter, dritter, vierter, funfter, sechster, siebter, achter, neunter, zehnter
            ordinal stems: erst, zweit, dritt, viert, funft, sechst, siebt, acht, neunt, zehnt
            ordinal ending: te, ter
            ranks: rang, rangfolge, reihenfolge, platz, ordne, ordnen
            scores: punkte, punktzahl, bewertung, wert, nutzen
            value: gebot, praferenz, prioritat, antwort, wunsch
            extreme: am
            best: beste, bester, besten, besser, liebsten, hochste
            worst: niedrigste, schlechteste, schlechtesten, wenigsten
            liking: am
            means: ist, fur, bedeutet
            stand in: dito, siehe oben
            reason: warum, begrundung
            condition: falls, wenn
            conjunction: und, oder
            conflict: konflikt, konflikte, interessenkonflikt, interessenkonflikte, interessenskonflikt, befangen, befangenheit, verboten
            nothing: keine, keiner, keins, kein wunsch, keine wahl, keine angabe
            unknown: unbekannt
            very high: sehr gern, sehr gerne, sehr hoch, unbedingt
            yes: ja, gern, gerne, hoch, wahr, verfugbar
            maybe: vielleicht, wenn notig, falls notig, wenn notwendig, wenn es sein muss, unter vorbehalt, notfalls, eventuell, evtl., (ja), mittel
            neutral: egal, keine antwort
            rather not: eher nicht, lieber nicht, ungern
            no: nein, niedrig, falsch, nicht verfugbar
            very low: auf keinen fall, sehr niedrig
            most: maximale, hochstens, hochst, obergrenze
            least: minimale, mindestens, mindest, untergrenze
            capacity: kapazitat, kapazitaet
            seats: platze, plaetze, menge
            holders: teilnehmer, teilnehmerzahl, teilnehmende, schuler, studierende, personen, grosse, gruppengrosse
            load: kurse, schichten
            amount filler: anzahl, zahl, der, freie
            measure: stunden, alter, jahrgang, klasse
            weight: gewicht
            length: lange
            ticked: ja, wahr
            unticked: nein, falsch, niemand
            count of: wie viele, anzahl der
            anything: egal, ist egal, mir egal, beliebig, keine praferenz
            ticks: verfugbarkeit, verfugbar, ankreuzen
            period: vormittag, nachmittag, vormittags, nachmittags, abend, runde, schiene, tag, woche
            day: montag, dienstag, mittwoch, donnerstag, freitag, samstag, sonntag
            negation: nicht, nie, kein, keine, keinen, keinesfalls, verhindert
            strong: sehr, voll, gar, uberhaupt
            weak: eher
            participants: teilnehmer, teilnehmende

            # French
            filler: votre, ton, ta, vos, tes, de, du, d, l, le, la
            person: eleve, etudiant, etudiante, participante, relecteur, relectrice, evaluateur, membre, benevole, candidat, personne
            person: employe, salarie, utilisateur
            other person: encadrant, professeur, binome, tuteur
            thing: projet, sujet, atelier, cours, creneau, creneaux, tache, salle, article, activite, objet, soumission
            name: nom, nom complet, nom et prenom, nom prenom, prenom nom, prenom et nom, qui es tu, qui etes vous, quel est votre nom
            given name: prenom, prenoms
            family name: nom de famille, nom d usage
            identifier: numero, n, identifiant, matricule
            title: titre, intitule
            email: courriel, adresse e mail, adresse email, adresse mail, adresse de courriel, adresse de messagerie, adresse electronique
            username: nom d utilisateur
            time: horodateur, horodatage, heure de debut, heure de fin, heure de la derniere modification, date de soumission, heure
            count of: nombre de, nombre d
            total: somme, moyenne
            attribute: classe, annee, age, groupe, semestre, niveau, sexe, telephone, filiere
            remark: commentaire, commentaires, remarque, remarques, observations
            choice: choix, voeu, voeux, souhait, preference, priorite, rang
            ordinals: premier, deuxieme, troisieme, quatrieme, cinquieme, sixieme, septieme, huitieme, neuvieme, dixieme
            ordinals: premiere, seconde
            ordinal ending: er, re, ere, e, e, eme, ieme, nde
            ranks: rang, classement, ordre, classez
            scores: valeur, evaluation, utilite
            value: choix, voeu, preference, priorite, reponse, avis
            best: meilleur, prefere, plus
            worst: pire, moins
            means: est, pour
            stand in: idem, autre
            reason: pourquoi
            condition: si
            conjunction: et, ou
            conflict: conflit, conflits, conflit d interet, conflit d interets, conflits d interets, conflits d interet, interdit
            nothing: aucun, aucune, pas de choix
            unknown: inconnu, inconnue
            yes: oui, vrai, disponible
            maybe: peut-etre, peut etre, si necessaire, si besoin, au besoin, sous reserve, eventuellement, (oui)
            neutral: neutre, sans avis, sans reponse
            rather not: plutot non
            no: non, faux, indisponible, pas disponible
            most: au plus
            least: au moins
            capacity: capacite
            seats: quantite
            holders: effectif, taille, eleves, etudiants, personnes
            load: cours
            amount filler: nombre, nb, de, d, du, groupe
            measure: heures, age
            weight: poids
            length: longueur
            ticked: oui, vrai
            unticked: non, faux, personne
            count of: combien de
            anything: peu importe, indifferent, n importe, sans preference
            ticks: disponibilite, disponibilites, cochez
            period: matin, midi, soir, creneau, periode, jour, semaine
            day: lundi, mardi, mercredi, jeudi, vendredi, samedi, dimanche
            negation: pas, jamais, indisponible, indisponibilites
            strong: tres, tout
            weak: plutot

            # Spanish
            filler: tu, su, del, el
            person: alumno, alumna, estudiante, revisor, revisora, evaluador, miembro, voluntario, persona, empleado, usuario, solicitante
            other person: profesor, companero
            thing: proyecto, tema, taller, turno, tarea, aula, articulo, asignatura, actividad, objeto, trabajo
            name: nombre, nombre completo, nombre y apellidos, nombre y apellido, apellidos y nombre, como te llamas, quien eres
            given name: nombre de pila, nombres
            family name: apellido, apellidos, primer apellido, segundo apellido, apellido paterno, apellido materno, apellido s, apellido 1, apellido 2
            identifier: codigo, identificador
            title: titulo
            email: correo, correo electronico, direccion de correo, direccion de correo electronico
            username: nombre de usuario
            time: marca temporal, marca de tiempo, hora de inicio, hora de finalizacion, hora de la ultima modificacion, fecha, hora, fecha y hora
            bookkeeping: puntuacion total
            total: suma, promedio
            attribute: clase, curso, ano, edad, grupo, sexo, telefono
            remark: comentario, comentarios, observaciones, descripcion
            choice: eleccion, preferencia, prioridad, deseo
            place: opcion, lugar, puesto
            ordinals: primera, segunda, tercera, cuarta, quinta, sexta, septima, octava, novena, decima
            ordinals: primero, segundo, tercero, cuarto, quinto, sexto, septimo, octavo, noveno, decimo
            ordinal stems: primer, segund, tercer
            ordinal ending: ra, da, ta, ro, do, to, era
            ranks: orden, ordena, ordene, posicion, puesto, clasificacion
            scores: puntos, puntuacion, valor, valoracion, utilidad
            value: preferencia, prioridad, respuesta
            best: mejor, mas, favorito, favorita
            worst: peor, menos
            means: es, para
            stand in: otro
            reason: motivo
            conjunction: y, o
            conflict: conflicto, conflictos, conflicto de interes, conflicto de intereses, conflictos de interes, prohibido
            nothing: ninguno, ninguna
            unknown: desconocido
            yes: si, verdadero
            maybe: quizas, quiza, tal vez, si es necesario, si fuera necesario, si hace falta, en caso de ser necesario, bajo reserva, (si)
            neutral: indiferente, sin respuesta
            rather not: mejor no
            no: falso, no disponible
            most: maximo, maxima
            least: minimo, minima
            capacity: capacidad, cupo, cupos, aforo
            seats: plazas, cantidad
            holders: alumnos, estudiantes, participantes, personas, tamano
            load: cursos, turnos
            amount filler: numero, del, grupo
            measure: horas, edad, creditos
            weight: peso
            length: longitud
            ticked: si, verdadero
            unticked: falso, nadie
            anything: cualquiera, me da igual, da igual, sin preferencia
            ticks: disponibilidad
            period: manana, tarde, sesion, bloque, dia, semana
            day: lunes, martes, miercoles, jueves, viernes, sabado, domingo
            negation: nunca, desacuerdo
            strong: muy, totalmente
            participants: participantes

            # Dutch
            filler: je, jouw, uw, van, het, volledige
            person: leerling, deelnemer, beoordelaar, medewerker, vrijwilliger, lid, persoon, gebruiker, cursist
            other person: begeleider, docent, ouder
            thing: onderwerp, vak, cursus, dienst, taak, lokaal, activiteit, artikel, opdracht
            name: naam, voor en achternaam, voornaam en achternaam, wie ben je, hoe heet je, wat is je naam
            given name: voornaam, roepnaam
            family name: achternaam, familienaam
            name particle: tussenvoegsel, tussenvoegsels
            email: e mailadres, emailadres, e mail adres, mailadres
            username: gebruikersnaam
            time: tijdstempel, begintijd, tijd van voltooien, tijd van laatste wijziging, tijdstip, tijd
            bookkeeping: totale score
            total: totaal, gemiddelde, aantal
            attribute: klas, jaar, leerjaar, leeftijd, groep, geslacht, telefoonnummer
            remark: opmerking, opmerkingen, commentaar, toelichting, omschrijving
            choice: keuze, keus, voorkeur, wens, prioriteit
            choice ending: keuze, voorkeur
            place: optie, plaats
            ordinals: eerste, tweede, derde, vierde, vijfde, zesde, zevende, achtste, negende, tiende
            ordinal ending: ste, de
            ranks: volgorde, rangorde, rangschik, positie
            scores: punten, waarde, waardering, cijfer
            value: voorkeur, keuze, prioriteit, antwoord
            best: liefst, hoogste
            worst: laagste, slechtste, minst
            means: voor
            stand in: anders
            reason: waarom
            condition: als, indien
            conjunction: en, of
            conflict: belangenconflict, belangenverstrengeling, conflicten, verboden
            nothing: geen, geen keuze, geen voorkeur
            unknown: onbekend
            very high: heel graag
            yes: graag, waar, beschikbaar
            maybe: misschien, indien nodig, als het moet, onder voorbehoud, eventueel
            neutral: neutraal, geen antwoord
            rather not: liever niet
            no: nee, neen, onwaar, niet beschikbaar
            most: maximaal, hoogstens
            least: minimaal, minstens
            capacity: capaciteit
            seats: plaatsen, plekken
            holders: deelnemers, leerlingen, studenten, grootte, groepsgrootte
            load: diensten, vakken
            amount filler: aantal
            measure: uren, leeftijd
            ticked: waar
            unticked: nee, onwaar
            anything: maakt niet uit, om het even
            ticks: beschikbaarheid, beschikbaar
            period: ochtend, middag, avond, ronde, blok, dag
            day: maandag, dinsdag, woensdag, donderdag, vrijdag, zaterdag, zondag
            negation: niet, nooit, oneens
            strong: zeer, helemaal
            participants: deelnemers
            """;

    private BuiltInWords() {}
}
