<h1>Dugout</h1>
