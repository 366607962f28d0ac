package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Gives a test a browser, and fails it on any console message or outside request. */
abstract class BrowserCase {
    private static final String TOO_WIDE = "return [...document.querySelectorAll('body *')]"
            + ".filter((e) => e.getBoundingClientRect().right > innerWidth).slice(0, 3).map((e) => e.cloneNode().outerHTML)";

    static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        browser = new Browser();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void nothingWasLoggedOrFetched() {
        browser.emulate("clearDeviceMetricsOverride", Map.of());
        browser.emulate("setEmulatedMedia", Map.of("media", ""));
        browser.emulate("setScriptExecutionDisabled", Map.of("value", false));
        assertThat(browser.complaints()).isEmpty();
    }

    interface ReportWriter {
        void write(Writer out) throws IOException;
    }

    Path openReport(String name, ReportWriter report) throws IOException {
        Path page = folder.resolve(name + ".html");
        try (Writer out = Files.newBufferedWriter(page)) {
            report.write(out);
        }
        browser.open(page);
        return page;
    }

    static void assertFitsAPhone() {
        browser.emulate(
                "setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        assertThat(browser.run("return document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                .as(() -> "sideways scrolling on a phone, by " + browser.run(TOO_WIDE))
                .isEqualTo(0L);
    }
}
