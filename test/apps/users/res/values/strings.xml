<resources>
    <string name="books">Books</string>
</resources>
