// A help desk whose Ticket is split over eight part classes and whose Agent over two, each in a file of its own.
import { Agent } from "./agent.js";
import { Ticket } from "./ticket.js";

const ada = new Agent("Ada");
const [jam, again] = [Ticket.file("Printer jam"), Ticket.file("Printer again")];

jam.assignTo(ada);
again.comment("Smoke comes out").mergeInto(jam);
jam.comment("Still smoking").save();

console.log(Ticket.about("smoke").map(({ slug }) => slug)); // => [ 'printer-jam' ]
console.log(ada.inbox); // => [ 'Printer jam is yours', 'Printer jam is urgent' ]
console.log(again.status, again.reporter.inbox); // => closed [ 'Printer again is closed' ]
console.log(jam.log, again.log); // => [ 'saved as new', 'tagged urgent', 'saved as assigned' ] [ 'saved as new' ]
console.log(ada.agenda(Ticket.open())); // => [ 'Ada: Printer jam' ]
