package imprint.web;

import imprint.language.Languages;
import imprint.language.internal.BundledRules;
import imprint.render.internal.type.Face;
import io.vavr.collection.List;
import org.teavm.classlib.ResourceSupplier;
import org.teavm.classlib.ResourceSupplierContext;

/** Tells TeaVM which resources the engine reads, so that it packs them into the page. */
public final class RuleResources implements ResourceSupplier {
    @Override
    public String[] supplyResources(ResourceSupplierContext context) {
        return Languages.names()
                .map(name -> "tables/" + name + ".table")
                .appendAll(BundledRules.FRAGMENTS.map(name -> "fragments/" + name + ".rules"))
                .map(path -> "imprint/rules/" + path)
                .appendAll(List.of(Face.values()).map(face -> "imprint/render/internal/type/" + face.label() + ".ttf"))
                .toJavaArray(String[]::new);
    }
}
