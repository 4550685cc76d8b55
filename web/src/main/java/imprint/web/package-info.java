/** The playground's side of the engine, and the step that builds its page. It is no part of the library. */
package imprint.web;
