package org.evenhand.web.browser;

import static org.evenhand.web.TestServer.await;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A headless Chromium that notes whatever a page logs or asks for, or with {@code -Dbrowser=firefox} a Firefox, which cannot. */
final class Browser implements AutoCloseable {
    /** Selenium warns when it has no typed DevTools client for this Chromium, and none is needed here. */
    private static final Logger DEVTOOLS = Logger.getLogger("org.openqa.selenium.devtools");

    static final boolean IS_FIREFOX = "firefox".equals(System.getProperty("browser"));

    private final Path downloads =
            org.assertj.core.util.Files.newTemporaryFolder().toPath();
    private final RemoteWebDriver driver;

    /** The sites that were opened. Besides files, a page may ask only of these. */
    private final Set<String> sites = new HashSet<>(Set.of("about:blank"));

    Browser() {
        DEVTOOLS.setLevel(Level.SEVERE);
        driver = IS_FIREFOX ? firefox() : chromium();
    }

    private FirefoxDriver firefox() {
        FirefoxOptions options = new FirefoxOptions()
                .setBinary(program("FIREFOX", "firefox-esr", "firefox").toPath())
                .addArguments("-headless", "--width=1280", "--height=980")
                .addPreference("browser.download.folderList", 2)
                .addPreference("browser.download.dir", downloads.toString())
                .addPreference("browser.download.alwaysOpenPanel", false);
        return new FirefoxDriver(
                new GeckoDriverService.Builder()
                        .usingDriverExecutable(program("GECKODRIVER", "geckodriver"))
                        .build(),
                options);
    }

    private ChromeDriver chromium() {
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        ChromeOptions options = new ChromeOptions()
                .setBinary(program("CHROMIUM", "chromium", "chromium-browser", "google-chrome"))
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments("--disable-background-networking", "--disable-component-update")
                .addArguments("--disable-dev-shm-usage", "--window-size=1280,900", "--hide-scrollbars");
        // Chromium refuses to start its sandbox as root, which is how containers run it.
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        // Naming the driver keeps Selenium from downloading one.
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(program("CHROMEDRIVER", "chromedriver"))
                .build();
        ChromeDriver chromium = new ChromeDriver(service, options);
        chromium.get("about:blank");
        chromium.manage().logs().get(LogType.PERFORMANCE);
        chromium.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        return chromium;
    }

    private static File program(String variable, String... names) {
        if (System.getenv(variable) != null) {
            return new File(System.getenv(variable));
        }
        for (String name : names) {
            Optional<Path> found = Pattern.compile(File.pathSeparator)
                    .splitAsStream(System.getenv("PATH"))
                    .map(folder -> Path.of(folder, name))
                    .filter(Files::isExecutable)
                    .findFirst();
            if (found.isPresent()) {
                return found.get().toFile();
            }
        }
        throw new IllegalStateException(names[0] + " is not on the PATH; install it, or set " + variable + ".");
    }

    void open(Path page) {
        driver.get(page.toUri().toString());
    }

    void open(URI address) {
        sites.add(address.resolve("/").toString());
        driver.get(address.toString());
    }

    RemoteWebDriver driver() {
        return driver;
    }

    /** Waits for a download to end, and moves it to a folder. */
    Path awaitDownload(String name, Path folder) {
        Path file = downloads.resolve(name);
        await(name, () -> file.toFile().length() > 0 && downloads.toFile().list().length == 1);
        try {
            return Files.move(file, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    byte[] photograph(boolean whole) {
        return driver instanceof ChromeDriver chromium
                ? Base64.getDecoder().decode((String)
                        chromium.executeCdpCommand("Page.captureScreenshot", Map.of("captureBeyondViewport", whole))
                                .get("data"))
                : driver.getScreenshotAs(OutputType.BYTES);
    }

    boolean has(String selector) {
        return (Boolean) run("return document.querySelector(arguments[0]) !== null", selector);
    }

    WebElement one(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    WebElement focused() {
        return driver.switchTo().activeElement();
    }

    /** Returns the text of each match that can be seen. */
    List<String> texts(String selector) {
        String script = "return [...document.querySelectorAll(arguments[0])]"
                + ".filter(e => e.checkVisibility()).map(e => e.textContent.replace(/\\s+/g, ' ').trim())";
        return ((List<?>) run(script, selector)).stream().map(String::valueOf).toList();
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** Firefox emulates nothing, so there a phone's checks are made at a laptop's width. */
    void emulate(String command, Map<String, Object> parameters) {
        if (driver instanceof ChromeDriver chromium) {
            chromium.executeCdpCommand("Emulation." + command, parameters);
        }
    }

    /** Returns, and forgets, every console message and every request but those for an opened file itself, or to the opened site. */
    List<String> complaints() {
        List<String> complaints = new ArrayList<>();
        if (IS_FIREFOX) {
            return complaints;
        }
        driver.manage().logs().get(LogType.BROWSER).forEach(entry -> complaints.add(entry.getMessage()));
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            Map<?, ?> event = child(new Json().toType(entry.getMessage(), Json.MAP_TYPE), "message");
            if ("Network.requestWillBeSent".equals(event.get("method"))) {
                Map<?, ?> parameters = child(event, "params");
                String url = String.valueOf(child(parameters, "request").get("url"));
                boolean isOpenedFile = url.startsWith("file:") && "Document".equals(parameters.get("type"));
                if (!isOpenedFile && sites.stream().noneMatch(url.replaceFirst("^blob:", "")::startsWith)) {
                    complaints.add("Requested " + url);
                }
            }
        }
        return complaints;
    }

    private static Map<?, ?> child(Map<?, ?> parent, String key) {
        return (Map<?, ?>) parent.get(key);
    }

    @Override
    public void close() {
        driver.quit();
        org.assertj.core.util.Files.delete(downloads.toFile());
    }
}
