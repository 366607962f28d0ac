package org.evenhand.web.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.evenhand.instances.internal.option.InputFile;
import org.evenhand.report.json.Json;
import org.evenhand.report.request.ProjectFile;
import org.evenhand.report.request.RequestFields;
import org.evenhand.web.internal.http.HttpCall;
import org.evenhand.web.internal.request.InstanceLoader;
import org.evenhand.web.internal.request.ProjectFolder;

/** Lists, opens, saves and deletes projects. Nothing is written that could not be opened again. */
record ProjectRoutes(ProjectFolder folder, InstanceLoader loader) {
    /** A project holds its lists and earlier exports too, and in Base64. */
    private static final int FILES_A_PROJECT = 3;

    void list(HttpCall call) throws IOException {
        RequestFields.parse(call.body()).allow();
        List<String> names = folder.names();
        call.send(json -> {
            json.writeStringField("folder", folder.path().toString());
            Json.field(json, "names", names);
        });
    }

    /** Sends the revision alone if the caller has that one, and nothing if there is no such project. */
    void open(HttpCall call) throws IOException {
        RequestFields request = RequestFields.parse(call.body()).allow("name", "revision");
        InputFile file = folder.find(request.text("name")).orElse(null);
        if (file == null) {
            call.send(json -> {});
        } else if (request.optionalText("revision").equals(Optional.of(file.digest()))) {
            call.send(json -> json.writeStringField("revision", file.digest()));
        } else {
            send(call, file.name(), file.content());
        }
    }

    /** Reads a project from elsewhere, which is the whole body. */
    void read(HttpCall call) throws IOException {
        send(call, "The file", call.body(FILES_A_PROJECT));
    }

    private void send(HttpCall call, String name, byte[] content) throws IOException {
        ProjectFile.read(name, content).contents().forEach(loader::upload);
        call.send(json -> {
            json.writeStringField("revision", InputFile.of(name, content).digest());
            json.writeStringField("text", new String(content, UTF_8));
        });
    }

    /** Without a revision the project is new. The answer has none if newer work is in the way. */
    void save(HttpCall call) throws IOException {
        RequestFields request = RequestFields.parse(call.body(FILES_A_PROJECT)).allow("name", "revision", "project");
        byte[] content = request.document("project");
        String wished = request.text("name");
        ProjectFile.read(wished, content);
        String name = request.has("revision") ? wished : folder.create(wished, content);
        boolean isSaved = !request.has("revision") || folder.replace(name, request.text("revision"), content);
        call.send(json -> {
            json.writeStringField("name", name);
            json.writeStringField(
                    "revision", isSaved ? InputFile.of(name, content).digest() : null);
        });
    }

    void delete(HttpCall call) throws IOException {
        RequestFields request = RequestFields.parse(call.body()).allow("name", "revision");
        boolean isDeleted = folder.replace(request.text("name"), request.text("revision"), null);
        call.send(json -> json.writeBooleanField("isDeleted", isDeleted));
    }
}
