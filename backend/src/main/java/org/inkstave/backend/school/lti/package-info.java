/**
 * Inkstave as an LTI 1.3 tool: the platforms that an admin has registered, launches from them, deep
 * links, class lists, and the marks that are sent back.
 */
package org.inkstave.backend.school.lti;
