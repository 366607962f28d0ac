package org.evenhand.report.html;

import java.util.function.Function;

/**
 * One part of a page.
 *
 * @param id its anchor
 * @param title its heading
 * @param html makes its markup, perhaps several times, so costly work belongs outside
 */
record Section(String id, String title, Function<Room, String> html) {}
