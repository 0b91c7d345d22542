// A bean that announces its changes.
// guidelines: no-leak
import static support.Support.*;

import java.beans.PropertyChangeSupport;

public class BeanProperties {
    private final PropertyChangeSupport changes = new PropertyChangeSupport(this);
    private String name = "";

    void setName(String name) {
        String old = this.name;
        this.name = name;
        changes.firePropertyChange("name", old, name);
    }

    public static void main(String[] args) {
        BeanProperties bean = new BeanProperties();
        bean.changes.addPropertyChangeListener(event -> sink(event.getNewValue())); // violates: no-leak
        bean.setName(source());
        sink("saved");
    }
}
