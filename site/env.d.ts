declare namespace App {
  interface Locals {
    site: import("./models/site.ts").Site;
    /** The page's route, relative to the site's base. */
    route: string;
    /** All that the page shows. A page reads nothing else, so an unchanged model is an unchanged page. */
    model: import("./models/page-models.ts").NamedModel;
  }
}
