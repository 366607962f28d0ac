package org.evenhand.report.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.evenhand.instances.internal.option.InputFile;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.report.answer.Question;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.json.Json;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestJsonTest {

    private static final InputFile FORM =
            file("form.csv", "Name,Choice 1,Choice 2\nnorth,desk,lamp\nsouth,lamp,desk\n");
    private static final RequestJson NO_STORE = new RequestJson(file -> {
        throw new InvalidInputException("Nothing is stored.");
    });

    private static InputFile file(String name, String content) {
        return InputFile.of(name, content.getBytes(UTF_8));
    }

    private static Request read(String json, Question task) {
        return NO_STORE.read(RequestFields.parse(json.getBytes(UTF_8)), task);
    }

    /** Returns a value that the option takes, so that a new option is covered without a change here. */
    private static OptionValues withSample(Option<?> option) {
        if (option.syntax().isPath()) {
            return OptionValues.NONE.with(Setting.fileNamed(option.name()), file("side.csv", "item\ndesk\n"));
        }
        List<String> words = option.syntax().words();
        String typed = option.syntax().arity() == 2
                ? "1 role=head chef"
                : option.syntax().label().equals("SENTENCE") ? "at most 7" : words.isEmpty() ? "7" : words.get(0);
        return OptionValues.NONE.withTyped(option, List.of(typed));
    }

    private static Object sent(Request request) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(request);
        }
        return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    @Test
    void everyDeclaredOptionSurvivesTheJsonFormAndTheWayToAnotherMachine() throws Exception {
        for (Question task : Question.values()) {
            List<Option<?>> options = new ArrayList<>(Setting.all());
            options.addAll(SearchSettings.takenBy(task));
            for (Option<?> option : options) {
                Request request = Request.of(
                        task, FORM, task.needsStart() ? file("start.csv", "agent,item\n") : null, withSample(option));
                String json = Json.line(RequestJson.write(request));
                assertThat(json).contains('"' + option.key() + '"');
                Request again = read(json, task);
                assertThat(again).as(json).isEqualTo(request);
                assertThat(sent(request)).isEqualTo(request);
                assertThat(again.source().readOptions())
                        .isEqualTo(request.source().readOptions());
            }
        }
    }

    @Test
    void aRequestThatIsWrittenAndReadAgainKeepsItsEditsAndItsAllocation() {
        String json = """
                {"source": {"file": {"name": "form.csv", "base64": "%s"},
                            "flags": [{"flag": "copies", "value": "2"}], "options": {"leftovers": true},
                            "edits": [{"set": "maxItems", "agent": "south", "value": 1}]},
                 "allocation": {"north": ["desk"]}, "options": {"keepSizes": true, "timeLimit": "1h30m"}}
                """.formatted(Base64.getEncoder().encodeToString(FORM.content()));
        Request request = read(Json.line(RequestJson.write(read(json, Question.REPAIR))), Question.REPAIR);
        Instance instance = request.source().read().instance();
        assertThat(instance.copies(0)).isEqualTo(2);
        assertThat(instance.leftovers()).isTrue();
        assertThat(instance.maxItems(instance.agentNumber("south"))).isEqualTo(1);
        assertThat(request.readAllocation(instance).toMap().get("north")).containsExactly("desk");
        assertThat(request.settings().describe(Question.REPAIR))
                .containsEntry("keepSizes", true)
                .containsEntry("timeLimit", 5400.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"format": "evenhand-request/2", "later": 1}                     | Use the release that wrote it
            {"task": "count", "instance": {}}                                | not solve
            {"instance": {}, "source": {}}                                   | give one
            {"instance": {}, "options": {"keepSizes": true}}                 | Unknown key "keepSizes"
            {"instance": {}, "options": {"effort": 5, "timeLimit": "1s"}}    | "effort" cannot go with "timeLimit"
            {"instance": {}, "options": {"seed": "1"}}                       | must be a whole number
            {"instance": {}, "options": {"timeLimit": 1}}                    | must be text
            {"instance": {}, "options": {"without": "north"}}                | must be a list
            {"instance": {}, "options": {"without": ["north", 1]}}           | must be a list of names
            {"instance": {}, "options": {"engine": {}}}                      | "engine" in "options" must be
            {"instance": {}, "options": {"objective": "none,even"}}          | stands alone
            {"source": {"file": {"name": "a.csv", "base64": "?"}}}           | Base64
            """)
    void aBadRequestIsRefusedWithItsCause(String json, String cause) {
        assertThatThrownBy(() -> read(json, Question.SOLVE))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"flags": [{"flag": "rules", "value": "%s"}]}    | Unknown flag
            {"options": {"rules": ["%s"]}}                   | a list of objects
            {"file": {"name": "%s"}}                         | no "id"
            {"file": {"name": "%s", "id": "0"}}              | Nothing is stored
            """)
    void noNameInARequestIsOpened(String source, String refusal, @TempDir Path folder) throws IOException {
        String name = Files.write(folder.resolve("form.csv"), FORM.content())
                .toString()
                .replace('\\', '/');
        assertThatThrownBy(() -> read("{\"source\": " + source.formatted(name) + "}", Question.SOLVE)
                        .source()
                        .read())
                .hasMessageContaining(refusal);
    }
}
